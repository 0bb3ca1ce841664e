/**
 * What a solver needs to know of Pencilmark: matrices, problem kinds, answers, and the {@link
 * org.pencilmark.api.Provider} that lists its solvers. Each family's problems are in a subpackage.
 */
package org.pencilmark.api;
