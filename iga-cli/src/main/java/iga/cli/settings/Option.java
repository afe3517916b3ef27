package iga.cli.settings;

/**
 * An option of a command. It is both the flag {@code --name} and the key {@code name} of a problem file.
 *
 * @param name the name, in lower case and without dashes in front
 * @param kind how many values it takes
 * @param label what stands for the value in the help
 * @param description its line of help
 */
public record Option(String name, Kind kind, String label, String description) {
    /** How many values an option takes. */
    public enum Kind {
        /** None as a flag; true or false in a file. */
        SWITCH,
        /** One. */
        SINGLE,
        /** One formula, or a matrix of them, which a file may write as an array of rows. An equation has declared it. */
        COEFFICIENT,
        /** One list with commas, which a file may write as an array. */
        LIST,
        /** One for each time the flag is given, or for each element of an array. */
        REPEATED,
        /** As {@link #REPEATED}, but never from a problem file, since the values name code to run. */
        CODE
    }

    /** Returns an option that takes one value. */
    public static Option single(String name, String label, String description) {
        return new Option(name, Kind.SINGLE, label, description);
    }

    /** Returns an option that takes a list with commas. */
    public static Option list(String name, String label, String description) {
        return new Option(name, Kind.LIST, label, description);
    }

    /** Returns an option that may be given many times. */
    public static Option repeated(String name, String label, String description) {
        return new Option(name, Kind.REPEATED, label, description);
    }

    /** Returns an option that takes no value. */
    public static Option toggle(String name, String description) {
        return new Option(name, Kind.SWITCH, "", description);
    }

    /** Returns the option as it is typed on the command line. */
    public String flag() {
        return "--" + name;
    }
}
