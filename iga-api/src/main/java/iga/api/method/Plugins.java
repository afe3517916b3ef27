package iga.api.method;

import iga.api.spi.Plugin;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** The plugins that names are looked up among. */
public final class Plugins {
    private Plugins() {}

    /** {@return the plugins on the module path and the class path} */
    public static Plugins installed() {
        return new Plugins();
    }

    /**
     * {@return the plugin that a choice names or holds, after checking the keys of its parameters}
     *
     * @param <P> the kind of plugin
     * @param kind one of the four plugin interfaces
     * @param choice any choice but {@code auto}
     * @throws IllegalArgumentException if the name or a key is unknown, with the valid ones listed
     */
    public <P extends Plugin> P find(Class<P> kind, Choice<P> choice) {
        P plugin = choice.instance().orElseGet(() -> named(kind, choice.name()));
        for (String key : choice.parameters().keys()) {
            if (!plugin.parameters().containsKey(key)) {
                throw new IllegalArgumentException(plugin.name() + " has no parameter \"" + key + "\". Available: "
                        + plugin.parameters().keySet());
            }
        }
        return plugin;
    }

    private static <P extends Plugin> P named(Class<P> kind, String name) {
        List<String> names = new ArrayList<>();
        for (P plugin : ServiceLoader.load(kind)) {
            if (plugin.name().equals(name)) {
                return plugin;
            }
            names.add(plugin.name());
        }
        throw new IllegalArgumentException("No " + kind.getSimpleName() + " \"" + name + "\". Available: " + names);
    }
}
