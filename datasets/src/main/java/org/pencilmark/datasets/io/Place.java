package org.pencilmark.datasets.io;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonPointer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a value stands in a JSON document, such as {@code input.M[1]}. */
record Place(String path, JsonPointer pointer) {
    static final Place ROOT = new Place("", JsonPointer.empty());

    Place field(String name) {
        return new Place(path.isEmpty() ? name : path + "." + name, pointer.appendProperty(name));
    }

    Place index(int i) {
        return new Place(path + "[" + i + "]", pointer.appendIndex(i));
    }

    Fault fault(String cause) {
        return new Fault(this, cause, null);
    }

    /** Runs a step that rejects its arguments in words, and blames this place if it does. */
    <T> T blame(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw new Fault(this, String.valueOf(e.getMessage()), e);
        }
    }

    /** Something wrong at a place. It becomes an {@link InputException} where the file is known. */
    static final class Fault extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Place place;

        private Fault(Place place, String cause, @Nullable Throwable origin) {
            super(place.path.isEmpty() ? cause : place.path + ": " + cause, origin);
            this.place = place;
        }

        InputException in(String name, String text) {
            return in(name + ", line " + Json.lineOf(text, place));
        }

        InputException in(String name) {
            return new InputException(name + ": " + getMessage(), requireNonNullElse(getCause(), this));
        }
    }
}
