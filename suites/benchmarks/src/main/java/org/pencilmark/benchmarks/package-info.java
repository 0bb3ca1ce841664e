/** Times solvers. Parsing, copying and judging are outside the timed region, and only answers that pass are timed. */
package org.pencilmark.benchmarks;
