package org.pencilmark.reports.render;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** How one of many curves is drawn. Neighbours differ in both colour and dash, and no two of the first 42 are alike. */
record Stroke(String colour, List<Integer> dashes) {
    /** The palette of Okabe and Ito (2008), for readers with any kind of colour vision, without its faint yellow. */
    private static final List<String> COLOURS =
            List.of("0072B2", "D55E00", "009E73", "CC79A7", "000000", "E69F00", "56B4E9");

    private static final List<List<Integer>> DASHES = List.of(
            List.of(), List.of(8, 3), List.of(2, 2), List.of(8, 3, 2, 3), List.of(4, 4), List.of(12, 3, 2, 2, 2, 3));

    static Stroke number(int index) {
        return new Stroke("#" + COLOURS.get(index % COLOURS.size()), DASHES.get(index % DASHES.size()));
    }

    String dashArray() {
        return dashes.isEmpty() ? "none" : dashes.stream().map(String::valueOf).collect(joining(" "));
    }
}
