/** Performance profiles (Dolan and Moré 2002), and the tables of costs from which they are computed. */
package org.pencilmark.reports.profile;
