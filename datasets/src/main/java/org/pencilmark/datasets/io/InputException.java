package org.pencilmark.datasets.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.pencilmark.api.InvalidProblemException;

/** Input that cannot be used. The message names the file, the place and the cause, and is meant for the user. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    InputException(String message, Throwable cause) {
        super(message, cause);
    }

    static InputException at(String file, long line, String cause) {
        return new InputException(file + ", line " + line + ": " + cause);
    }

    static InputException reading(Path file, IOException failure) {
        String cause;
        if (failure instanceof NoSuchFileException) {
            cause = "no such file";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else {
            cause = Files.isDirectory(file)
                    ? "this is a folder, not a file"
                    : "cannot be read: " + failure.getMessage();
        }
        return new InputException(file + ": " + cause, failure);
    }

    /** If the input was readable but breaks the rules of its kind, the rule that it breaks. */
    public Optional<String> brokenRule() {
        return getCause() instanceof InvalidProblemException invalid
                ? Optional.ofNullable(invalid.getMessage())
                : Optional.empty();
    }
}
