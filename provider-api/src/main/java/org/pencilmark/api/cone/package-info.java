/** Eigenvalue complementarity problems, for pencils, pairs of eigenvalues and tensors. */
package org.pencilmark.api.cone;
