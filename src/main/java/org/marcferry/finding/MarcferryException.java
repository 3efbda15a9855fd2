package org.marcferry.finding;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** The job cannot be done; no output file is left or replaced. The message names the cause and the way out. */
public class MarcferryException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes an exception with a message for the user. */
    public MarcferryException(String message) {
        super(message);
    }

    /** Makes an exception with a message for the user, and what lies beneath it. */
    public MarcferryException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Explains a failure of the file system; {@code doing} is such as "read catalogue.mrc". */
    public static MarcferryException cannot(String doing, IOException cause) {
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new MarcferryException(
                "cannot " + doing + ": " + (reason == null ? cause.getClass().getSimpleName() : reason), cause);
    }

    /** Explains a failure to write; if the reader of a pipe has left, it is an {@link OutputClosedException}. */
    public static MarcferryException cannotWrite(String name, IOException cause) {
        boolean pipe =
                String.valueOf(cause.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
        return pipe ? new OutputClosedException(name, cause) : cannot("write " + name, cause);
    }
}
