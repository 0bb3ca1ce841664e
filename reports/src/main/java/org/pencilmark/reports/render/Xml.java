package org.pencilmark.reports.render;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Deque;
import org.pencilmark.reports.Text;

/** Builds XML, escaping all text and attribute values. */
final class Xml {
    private final StringBuilder text = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Starts an element. The attributes are names and values in turn. */
    Xml open(String name, Object... attributes) {
        start(name, attributes).append(">\n");
        open.push(name);
        return this;
    }

    Xml close() {
        text.append("</").append(open.pop()).append(">\n");
        return this;
    }

    /** Adds an element with no content. */
    Xml empty(String name, Object... attributes) {
        start(name, attributes).append("/>\n");
        return this;
    }

    /** Adds an element that holds text, whose line breaks are kept. */
    Xml leaf(String name, String content, Object... attributes) {
        start(name, attributes)
                .append('>')
                .append(content.lines().map(Xml::escape).collect(joining("\n")))
                .append("</")
                .append(name)
                .append(">\n");
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }

    static String escape(String raw) {
        return Text.oneLine(raw)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A coordinate, to a hundredth. */
    static String coordinate(double value) {
        return Double.toString(Math.rint(100 * value) / 100);
    }

    private StringBuilder start(String name, Object... attributes) {
        text.append('<').append(name);
        for (int k = 0; k < attributes.length; k += 2) {
            String value = attributes[k + 1] instanceof Double number
                    ? coordinate(number)
                    : escape(attributes[k + 1].toString());
            text.append(' ').append(attributes[k]).append("=\"").append(value).append('"');
        }
        return text;
    }
}
