package org.pencilmark.api;

/** A record that proves that a problem has no solution. */
public interface Certificate {}
