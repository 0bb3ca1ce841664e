/** Solvents, factors, inverses and interpolation of matrix polynomials. */
package org.pencilmark.api.polynomial;
