package iga.cli.output;

import iga.cli.text.Messages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The formats of results. */
public enum Format {
    TABLE,
    CSV,
    JSON,
    NPY;

    /** Returns the format of that name, in any letter case, which must be one of those offered. */
    public static Format named(String name, List<Format> offered) {
        List<String> names = new ArrayList<>();
        for (Format format : offered) {
            if (format.name().equalsIgnoreCase(name)) {
                return format;
            }
            names.add(format.toString());
        }
        throw new IllegalArgumentException(Messages.unknown("format", name, names));
    }

    /** Returns the format that a file's ending names, or else the table. */
    public static Format ofEnding(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            if (name.endsWith("." + format)) {
                return format;
            }
        }
        return TABLE;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
