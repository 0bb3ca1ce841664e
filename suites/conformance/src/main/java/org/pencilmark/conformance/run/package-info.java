/** Runs solvers on cases and properties, shrinks their failures, and turns each outcome into a trial. */
package org.pencilmark.conformance.run;
