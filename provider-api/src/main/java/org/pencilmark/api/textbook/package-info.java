/** What every matrix library has: systems, inverses, factorizations, subspaces, equations and functions. */
package org.pencilmark.api.textbook;
