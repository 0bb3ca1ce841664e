/** The {@code pencilmark} command. */
package org.pencilmark.cli;
