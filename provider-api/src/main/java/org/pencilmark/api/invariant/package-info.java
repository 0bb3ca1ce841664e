/** A few eigenvalues of a large or nonlinear problem: eigenpairs, invariant pairs and their paths. */
package org.pencilmark.api.invariant;
