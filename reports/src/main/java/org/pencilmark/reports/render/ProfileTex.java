package org.pencilmark.reports.render;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.profile.Profile;

/** A performance profile as a PGFPlots document, which compiles as it is and whose picture can be copied into a paper. */
final class ProfileTex {
    private ProfileTex() {}

    private static String start(double end, String ticks, String tickLabels, String label) {
        return String.format(Locale.ROOT, """
            %% Compile with pdflatex, or copy the tikzpicture into a document that loads pgfplots.
            \\documentclass{article}
            \\usepackage[T1]{fontenc}
            \\usepackage[landscape, margin=1cm]{geometry}
            \\usepackage{pgfplots}
            \\pgfplotsset{compat=1.16}
            \\pagestyle{empty}
            \\begin{document}
            \\begin{tikzpicture}
            \\begin{axis}[
              width=12cm, height=8cm, xmin=0, xmax=%.4f, ymin=0, ymax=1.02, grid=major, grid style={gray!20},
              xtick={%s}, xticklabels={%s},
              xlabel={$\\tau$: %s}, ylabel={share of problems solved within $\\tau$},
              legend pos=outer north east, legend cell align=left, legend style={draw=none, font=\\small}]
            """, end, ticks, tickLabels, label);
    }

    static String of(Profile profile) {
        Scale ratios = Scale.ofRatios(profile);
        StringBuilder text = new StringBuilder(start(
                ratios.high(),
                ratios.ticks().keySet().stream()
                        .map(k -> Integer.toString(k.intValue()))
                        .collect(joining(",")),
                ratios.ticks().values().stream()
                        .map(label -> "$" + label.replaceFirst("\\^(\\d+)", "^{$1}") + "$")
                        .collect(joining(",")),
                escape(ratios.label().substring(ratios.label().indexOf(' ') + 1))));
        for (int s : ProfileSvg.ranking(profile)) {
            Profile.Curve curve = profile.curves().get(s);
            text.append("\\addplot[const plot, no marks, thick, ")
                    .append(style(Stroke.number(s)))
                    .append("] coordinates {\n");
            ProfileSvg.steps(curve, ratios)
                    .forEach(step -> text.append(String.format(Locale.ROOT, "  (%.5f,%.5f)", step[0], step[1]))
                            .append('\n'));
            text.append("};\n\\addlegendentry{{")
                    .append(escape(ProfileSvg.label(curve)))
                    .append("}}\n");
        }
        return text.append("\\end{axis}\n\\end{tikzpicture}\n\\end{document}\n").toString();
    }

    private static String style(Stroke stroke) {
        int rgb = Integer.parseInt(stroke.colour().substring(1), 16);
        String colour =
                "color={rgb,255:red," + (rgb >> 16) + ";green," + ((rgb >> 8) & 255) + ";blue," + (rgb & 255) + "}";
        List<Integer> dashes = stroke.dashes();
        return dashes.isEmpty()
                ? colour
                : IntStream.range(0, dashes.size())
                        .mapToObj(k -> (k % 2 == 0 ? "on " : "off ") + dashes.get(k) / 2.0 + "pt")
                        .collect(joining(" ", colour + ", dash pattern=", ""));
    }

    /** Text that pdflatex sets as it is. A character that its fonts lack is given by its code. */
    static String escape(String text) {
        return Text.oneLine(text)
                .codePoints()
                .mapToObj(c -> switch (c) {
                    case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
                    case '\\' -> "\\textbackslash{}";
                    case '^' -> "\\textasciicircum{}";
                    case '~' -> "\\textasciitilde{}";
                    case '<' -> "\\textless{}";
                    case '>' -> "\\textgreater{}";
                    case '|' -> "\\textbar{}";
                    case '`' -> "\\textasciigrave{}";
                    default ->
                        c < 0x7f || (c >= 0xc0 && c <= 0xff)
                                ? Character.toString(c)
                                : String.format(Locale.ROOT, "[U+%04X]", c);
                })
                .collect(joining());
    }
}
