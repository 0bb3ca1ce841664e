/** Writes reports: text, Markdown, JUnit XML, HTML, and profiles as CSV, SVG and LaTeX. Users' text stays text in each. */
package org.pencilmark.reports.render;
