/**
 * Factorizations and products of {@link org.pencilmark.api.Matrix}: the only code that calls BLAS and LAPACK.
 *
 * <p>Each class picks the real or the complex routine by its input, and checks every {@code info}. BLAS runs on one
 * thread unless the system property {@code pencilmark.blas.threads} asks for more.
 *
 * <p>A subpackage holds the mathematics that the judges, generators and solvers of one family share.
 */
package org.pencilmark.linalg;
