/** The papers' experiments, run again beside their printed figures. */
package org.pencilmark.papers;
