package iga.api.method;

import iga.api.spi.BoundaryPenalty;
import iga.api.spi.Plugin;
import iga.engine.plugin.Guard;
import iga.engine.plugin.JoinedPenalty;
import iga.engine.plugin.Kind;
import iga.engine.plugin.Origin;
import iga.engine.plugin.Registry;
import iga.engine.plugin.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The plugins that names are looked up among. A set of plugins is immutable.
 *
 * <p>A plugin that fails to load is left out and listed in {@link #failures}; the others stay usable. A {@code kind}
 * is one of the six plugin interfaces, such as {@code QuadratureRule.class}.
 */
public final class Plugins {
    private final Registry registry;

    private Plugins(Registry registry) {
        this.registry = registry;
    }

    private static final class Installed {
        static final Plugins PLUGINS = new Plugins(Registry.of(Plugin.class.getClassLoader()));
    }

    /** {@return the plugins on the module path and the class path that this library was loaded from} */
    public static Plugins installed() {
        return Installed.PLUGINS;
    }

    /**
     * {@return these plugins and those in a jar or a folder of jars} A jar declares its plugins in {@code
     * META-INF/services} or in its module descriptor. It may use the other jars in its folder, if the folder is what is
     * given. Loading a plugin runs its code, with all the rights of this program.
     *
     * @param jarOrFolder where to load from
     * @throws IllegalArgumentException if there is no such file or folder
     */
    public Plugins with(Path jarOrFolder) {
        return new Plugins(registry.with(jarOrFolder));
    }

    /**
     * {@return the plugin with a name}
     *
     * @param <P> the kind of plugin
     * @param kind one of the six plugin interfaces
     * @param name the name alone; parameters go with each call to the plugin
     * @throws IllegalArgumentException as {@link #find(Class, Choice)} does
     */
    public <P extends Plugin> P find(Class<P> kind, String name) {
        Choice<P> choice = Choice.parse(name);
        if (!choice.parameters().keys().isEmpty()) {
            throw new IllegalArgumentException("a plugin is found by its name alone, got " + name);
        }
        return find(kind, choice);
    }

    /**
     * {@return the plugin that a choice names or holds, after checking the keys of its parameters} The caller must pass
     * {@link Choice#parameters} with each call to it. A plugin from
     * outside comes in a wrapper that reports its exceptions and unusable answers with its name and its jar.
     *
     * @param <P> the kind of plugin
     * @param kind one of the six plugin interfaces
     * @param choice any choice but {@code auto}
     * @throws IllegalArgumentException if the name or a key is unknown, with the valid ones listed, or if several
     *     plugins have the name
     */
    public <P extends Plugin> P find(Class<P> kind, Choice<P> choice) {
        Optional<P> given = choice.instance();
        if (given.isEmpty() && choice.name().contains("+")) {
            return joined(kind, choice.name());
        }
        P plugin = Guard.around(
                kind, given.isPresent() ? given.get() : kind.cast(registry.named(Kind.of(kind), choice.name())));
        for (String key : choice.parameters().keys()) {
            Set<String> known = plugin.parameters().keySet();
            if (!known.contains(key)) {
                throw new IllegalArgumentException("The " + Kind.of(kind).label() + " " + plugin.name()
                        + " has no parameter \"" + key + "\"." + Spelling.suggestion(key, known)
                        + Spelling.available(known));
            }
        }
        return plugin;
    }

    private <P extends Plugin> P joined(Class<P> kind, String text) {
        if (kind != BoundaryPenalty.class) {
            throw new IllegalArgumentException("only penalties can be joined with +, got the "
                    + Kind.of(kind).label() + " " + text);
        }
        List<JoinedPenalty.Part> parts = new ArrayList<>();
        for (String part : JoinedPenalty.split(text)) {
            Choice<BoundaryPenalty> choice = Choice.parse(part);
            parts.add(new JoinedPenalty.Part(find(BoundaryPenalty.class, choice), choice.parameters()));
        }
        return kind.cast(new JoinedPenalty(text, parts));
    }

    /**
     * {@return whether some plugin of a kind has a name}
     *
     * @param kind one of the six plugin interfaces
     * @param name the name, in lower case
     */
    public boolean has(Class<? extends Plugin> kind, String name) {
        return registry.plugins(Kind.of(kind)).containsKey(name);
    }

    /**
     * {@return all plugins of a kind, in alphabetical order}
     *
     * @param <P> the kind of plugin
     * @param kind one of the six plugin interfaces
     */
    public <P extends Plugin> List<P> all(Class<P> kind) {
        List<P> all = new ArrayList<>();
        for (List<Plugin> namesakes : registry.plugins(Kind.of(kind)).values()) {
            for (Plugin plugin : namesakes) {
                all.add(kind.cast(plugin));
            }
        }
        return List.copyOf(all);
    }

    /** {@return one line for each plugin or jar that failed to load, and for each name that is taken twice} */
    public List<String> failures() {
        return registry.failures();
    }

    /**
     * {@return the path of the jar or folder that a plugin's class came from}
     *
     * @param plugin any plugin
     */
    public static String origin(Plugin plugin) {
        return Origin.of(plugin);
    }
}
