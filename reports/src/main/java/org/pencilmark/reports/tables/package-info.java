/** Reads the tables of costs that other tools write. */
package org.pencilmark.reports.tables;
