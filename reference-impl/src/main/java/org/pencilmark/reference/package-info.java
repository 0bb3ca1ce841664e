/** The reference solvers, by family. Each is a plain class that is deterministic, bounded and safe to share between threads. */
package org.pencilmark.reference;
