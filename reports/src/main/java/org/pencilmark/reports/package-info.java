/** Results files and baselines, and what is drawn from them. This module knows nothing of matrices or solvers. */
package org.pencilmark.reports;
