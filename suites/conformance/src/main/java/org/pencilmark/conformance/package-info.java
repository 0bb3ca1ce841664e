/**
 * The suite as a test dependency: {@link org.pencilmark.conformance.Conformance} for JUnit, {@link
 * org.pencilmark.conformance.AnswerAssert} for one answer, and {@link org.pencilmark.conformance.CaseArbitraries} for
 * jqwik. The subpackages serve Pencilmark's other modules, and may change in any release.
 */
package org.pencilmark.conformance;
