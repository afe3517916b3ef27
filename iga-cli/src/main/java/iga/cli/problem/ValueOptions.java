package iga.cli.problem;

import iga.api.method.Modes;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import iga.cli.settings.Values;
import iga.cli.text.Messages;
import java.util.Optional;

/** The options that choose modes by value. */
public final class ValueOptions {
    public static final Option BELOW =
            Option.single("below", "VALUE", "List all modes below this eigenvalue, instead of --modes.");
    public static final Option NEAR =
            Option.single("near", "VALUE", "List the modes nearest to this eigenvalue, as many as --modes counts.");
    public static final Option FREQUENCY = Option.toggle(
            "frequency", "Add the column frequency, sqrt(eigenvalue) / (2 pi). --below and --near are then in hertz.");

    private ValueOptions() {}

    /** Returns the choice by value, if there is one. */
    static Optional<Modes> read(Settings settings, Option modes, int defaultCount) {
        if (settings.has(BELOW) && settings.has(NEAR)) {
            throw settings.refusal(BELOW, "give either below or near, not both");
        }
        if (settings.has(BELOW) && settings.has(modes)) {
            throw settings.refusal(BELOW, "all modes below the value are listed, so give either it or modes, not both");
        }
        long count =
                settings.has(NEAR) ? settings.read(modes, ValueOptions::count).orElse((long) defaultCount) : 0;
        return settings.read(BELOW, text -> inUnit(Modes.below(settings.scope().number(text)), settings))
                .or(() -> settings.read(
                        NEAR, text -> inUnit(Modes.near(settings.scope().number(text), count), settings)));
    }

    private static Modes inUnit(Modes modes, Settings settings) {
        return settings.has(FREQUENCY) ? modes.inHertz() : modes;
    }

    private static long count(String text) {
        if (text.contains("..") || Values.split(text).size() > 1 || text.equalsIgnoreCase("all")) {
            throw new IllegalArgumentException("with near, modes is a count such as 4, got " + Messages.quote(text));
        }
        long count = ModeList.parse(text).named();
        ModeList.requireListable((double) count);
        return count;
    }
}
