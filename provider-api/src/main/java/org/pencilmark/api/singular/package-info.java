/** Ordinary, generalized hyperbolic and structured singular values. */
package org.pencilmark.api.singular;
