/** Products of matrices and inverses, and periodic Riccati equations. */
package org.pencilmark.api.periodic;
