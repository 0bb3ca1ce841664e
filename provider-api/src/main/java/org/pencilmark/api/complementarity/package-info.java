/** Linear and nonlinear complementarity problems. */
package org.pencilmark.api.complementarity;
