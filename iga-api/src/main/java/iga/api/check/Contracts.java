package iga.api.check;

import iga.api.spi.Parameters;
import iga.api.spi.Plugin;
import iga.engine.plugin.contracts.Contract;
import java.util.List;

/**
 * Tries a plugin on small cases whose answers are known. The checks need no other plugin.
 *
 * <pre>{@code
 * Contracts.verify(new MyRule());
 * }</pre>
 *
 * <p>A plugin may refuse some cases with an {@link IllegalArgumentException}, but not all of them.
 */
public final class Contracts {
    private Contracts() {}

    /**
     * Checks a plugin with its default parameters.
     *
     * @param plugin a plugin of any of the six kinds
     * @throws AssertionError with the {@link #violations}, if there are any
     */
    public static void verify(Plugin plugin) {
        verify(plugin, Parameters.none());
    }

    /**
     * Checks a plugin.
     *
     * @param plugin a plugin of any of the six kinds
     * @param parameters values for its parameters
     * @throws AssertionError with the {@link #violations}, if there are any
     */
    public static void verify(Plugin plugin, Parameters parameters) {
        List<String> violations = violations(plugin, parameters);
        if (!violations.isEmpty()) {
            throw new AssertionError(
                    plugin.getClass().getName() + " breaks its contract:\n  " + String.join("\n  ", violations));
        }
    }

    /**
     * {@return a line for each of the first few cases that a plugin fails, which names the case and the fault}
     *
     * @param plugin a plugin of any of the six kinds
     * @param parameters values for its parameters
     */
    public static List<String> violations(Plugin plugin, Parameters parameters) {
        return Contract.violations(plugin, parameters);
    }
}
