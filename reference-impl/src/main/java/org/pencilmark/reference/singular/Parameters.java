package org.pencilmark.reference.singular;

/** The rule that the options of this family share. */
final class Parameters {
    private Parameters() {}

    static void atLeast(String name, int value, int least) {
        if (value < least) {
            throw new IllegalArgumentException(name + " must be at least " + least + ", but is " + value);
        }
    }
}
