/** All eigenvalues, and the Jordan structure, of matrices, pencils and matrix polynomials. */
package org.pencilmark.api.pencil;
