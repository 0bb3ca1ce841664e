/** Hamiltonian and skew-Hamiltonian matrices, and the problems of control that lead to them. */
package org.pencilmark.api.hamiltonian;
