/**
 * Factorizations and products of {@link org.pencilmark.api.Matrix}: the only code that calls BLAS and LAPACK.
 *
 * <p>Each class picks the real or the complex routine by its input, and checks every {@code info}. BLAS runs on one
 * thread unless the system property {@code pencilmark.blas.threads} asks for more.
 */
package org.pencilmark.linalg;
