package iga.api.spi;

import java.util.Map;

/**
 * What every plugin has: a name to be chosen by, and the parameters it takes.
 *
 * <p>One instance serves many threads at once, so a plugin keeps no mutable state. It refuses a request by throwing
 * {@link IllegalArgumentException} and reports a failure by throwing {@link ComputationException}.
 */
public interface Plugin {
    /** {@return the name that selects this plugin, in lower case with hyphens, unique among its kind} */
    String name();

    /** {@return one line that tells a user what the plugin does} */
    String description();

    /** {@return the keys that this plugin takes, each with its meaning and default; any other key is refused} */
    default Map<String, String> parameters() {
        return Map.of();
    }
}
