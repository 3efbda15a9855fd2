package org.marcferry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.marcferry.finding.MarcferryException;

/** The options that were set, by their names on the command line, and the files that they name. */
final class Settings {
    final List<String> options = new ArrayList<>();

    /** Files that are read, and so may not be written. */
    final List<Path> files = new ArrayList<>();

    void set(String option, Object value) {
        options.add((option + " " + value).strip());
    }

    Path reads(String option, Path file) {
        set(option, file);
        files.add(file);
        return file;
    }

    long atLeast(long least, String option, long value) {
        if (value < least) {
            throw new MarcferryException(option + " must be " + least + " or more, not " + value);
        }
        set(option, value);
        return value;
    }
}
