/** Problems in time: complementarity systems, and partial differential-algebraic equations. */
package org.pencilmark.api.dynamics;
