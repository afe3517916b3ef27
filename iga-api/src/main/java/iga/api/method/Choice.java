package iga.api.method;

import static java.util.Objects.requireNonNull;

import iga.api.spi.Parameters;
import iga.api.spi.Plugin;
import iga.engine.plugin.JoinedPenalty;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A plugin, by name or as an instance, with values for its parameters.
 *
 * @param <P> the kind of plugin
 */
public final class Choice<P extends Plugin> {
    private static final String AUTO = "auto";

    private final String name;
    private final @Nullable P instance;
    private final Parameters parameters;

    private Choice(String name, @Nullable P instance, Parameters parameters) {
        this.name = name;
        this.instance = instance;
        this.parameters = parameters;
    }

    /**
     * {@return the plugin that a text names}
     *
     * @param <P> the kind of plugin
     * @param text {@code auto}, {@code NAME} or {@code NAME:key=value,key=value}; names and keys in any letter case.
     *     Penalties can be joined, as in {@code soft+knot-mass}; the whole text is then the {@link #name}.
     */
    public static <P extends Plugin> Choice<P> parse(String text) {
        List<String> joined = JoinedPenalty.split(text);
        if (joined.size() > 1) {
            return new Choice<>(joinedName(text, joined), null, Parameters.none());
        }
        int colon = text.indexOf(':');
        String name = word(colon < 0 ? text : text.substring(0, colon));
        if (name.isEmpty()) {
            throw malformed(text, "it has no name");
        }
        Map<String, String> values = new HashMap<>();
        for (String pair : colon < 0 ? new String[0] : text.substring(colon + 1).split(",", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
                throw malformed(text, "\"" + pair + "\" is not key=value");
            }
            if (values.put(word(parts[0]), parts[1].strip()) != null) {
                throw malformed(text, word(parts[0]) + " is given twice");
            }
        }
        if (name.equals(AUTO) && !values.isEmpty()) {
            throw malformed(text, "auto takes no parameters");
        }
        return new Choice<>(name, null, Parameters.of(values));
    }

    /**
     * {@return a plugin that need not be installed}
     *
     * @param <P> the kind of plugin
     * @param plugin the instance
     * @param parameters values for its parameters
     */
    public static <P extends Plugin> Choice<P> of(P plugin, Parameters parameters) {
        return new Choice<>(plugin.name(), plugin, requireNonNull(parameters, "parameters"));
    }

    private static String joinedName(String text, List<String> parts) {
        Map<String, String> byName = new LinkedHashMap<>();
        for (String part : parts) {
            if (part.isBlank()) {
                throw malformed(text, "a + needs a name on each side");
            }
            Choice<?> choice = parse(part);
            if (choice.isAuto()) {
                throw malformed(text, "auto cannot be joined, so name each penalty");
            }
            if (byName.put(choice.name, choice.toString()) != null) {
                throw malformed(text, choice.name + " is given twice");
            }
        }
        return String.join("+", byName.values());
    }

    private static String word(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }

    private static IllegalArgumentException malformed(String text, String reason) {
        return new IllegalArgumentException(
                "a plugin is written NAME or NAME:key=value,key=value, got \"" + text + "\": " + reason);
    }

    /** {@return the plugin's name, or {@code auto}} */
    public String name() {
        return name;
    }

    /** {@return whether the library is left to choose} */
    public boolean isAuto() {
        return instance == null && name.equals(AUTO);
    }

    /** {@return the plugin, if it was given as an instance} */
    public Optional<P> instance() {
        return Optional.ofNullable(instance);
    }

    /** {@return the values for its parameters} */
    public Parameters parameters() {
        return parameters;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Choice<?> that
                && name.equals(that.name)
                && Objects.equals(instance, that.instance)
                && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + parameters.hashCode();
    }

    /** {@return the choice in the form that {@link #parse} reads} */
    @Override
    public String toString() {
        return parameters.keys().isEmpty() ? name : name + ":" + parameters;
    }
}
