package org.marcferry.finding;

/** The program that was reading the output has stopped, as {@code head} does. */
public final class OutputClosedException extends MarcferryException {
    private static final long serialVersionUID = 1;

    /** Makes an exception for the named output. */
    public OutputClosedException(String name, Throwable cause) {
        super("nothing reads " + name + " any more", cause);
    }
}
