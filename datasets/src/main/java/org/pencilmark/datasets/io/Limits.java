package org.pencilmark.datasets.io;

/** The limits on what is read. They refuse absurd input before any memory is spent on it. */
final class Limits {
    /** Rows or columns of any matrix. */
    static final int EXTENT = 10_000_000;
    /** Stored entries of one matrix. */
    static final long ENTRIES = 100_000_000;
    /** Bytes of one file, after decompression. */
    static final int BYTES = 2_000_000_000;
    /** Depth of nesting in JSON. */
    static final int NESTING = 64;

    private Limits() {}

    /** Throws {@link IllegalArgumentException} if a matrix would be too large. */
    static void requireMatrix(long rows, long cols, long entries) {
        if (rows < 0 || cols < 0 || entries < 0) {
            throw new IllegalArgumentException("a size cannot be negative");
        }
        if (rows > EXTENT || cols > EXTENT) {
            throw new IllegalArgumentException(
                    "a matrix of " + rows + " x " + cols + " is beyond the limit of " + EXTENT + " rows or columns");
        }
        if (entries > ENTRIES) {
            throw new IllegalArgumentException("a matrix of " + entries + " entries is beyond the limit of " + ENTRIES);
        }
    }
}
