package iga.engine.plugin;

import iga.api.spi.Plugin;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/** The plugins that loaded, and what became of the rest. It changes only while it is being made. */
public final class Registry {
    /** After some failures ServiceLoader tries the same thing again, for ever. */
    private static final int MAX_FAILURES = 100;

    private record Entry(Kind kind, String name, Plugin plugin) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final List<Path> jars = new ArrayList<>();

    private Registry() {}

    /** The plugins that a class loader sees, on the module path and the class path. */
    public static Registry of(ClassLoader loader) {
        Registry registry = new Registry();
        for (Kind kind : Kind.values()) {
            registry.discover(kind, loader);
        }
        return registry;
    }

    private void discover(Kind kind, ClassLoader loader) {
        Iterator<? extends Plugin> found =
                ServiceLoader.load(kind.type(), loader).iterator();
        while (failures.size() < MAX_FAILURES) {
            try {
                if (!found.hasNext()) {
                    return;
                }
                add(kind, found.next());
            } catch (ServiceConfigurationError | LinkageError failure) {
                fail(kind.label() + declaration(kind, loader, failure), failure);
            }
        }
    }

    /** ServiceLoader's error names the class but not the jar, so look for the services file that lists that class. */
    private static String declaration(Kind kind, ClassLoader loader, Error failure) {
        String message = String.valueOf(failure.getMessage()).replace('/', '.');
        try {
            for (URL file : Collections.list(loader.getResources(kind.servicesFile()))) {
                for (String provider : PluginJar.listed(file.openStream())) {
                    if (message.contains(provider)) {
                        return " " + provider + " from " + Origin.ofResource(file, kind.servicesFile());
                    }
                }
            }
            return "";
        } catch (IOException unreadable) {
            return " (" + unreadable.getMessage() + ")";
        }
    }

    /** This registry and the plugins in a jar, or in a folder's jars. A jar that is here already is not read again. */
    public Registry with(Path place) {
        Registry larger = new Registry();
        larger.entries.addAll(entries);
        larger.failures.addAll(failures);
        larger.jars.addAll(jars);
        List<Path> together = PluginJar.in(place);
        boolean declaresNothing = true;
        for (Path jar : together) {
            if (larger.jars.contains(jar) || larger.load(new PluginJar(jar, together))) {
                declaresNothing = false;
            }
        }
        if (declaresNothing) {
            larger.failures.add(place
                    + " holds no plugin: only jars are read, and a jar declares its plugins in META-INF/services or with"
                    + " \"provides\" in its module-info");
        }
        return larger;
    }

    /** Returns false for a sound jar that declares no plugin, such as a library that a plugin needs. */
    private boolean load(PluginJar jar) {
        Map<Kind, List<String>> declared;
        try {
            declared = jar.providers();
        } catch (IOException | RuntimeException unreadable) {
            fail("the jar " + jar.path(), unreadable);
            return true;
        }
        if (declared.isEmpty()) {
            return false;
        }
        jars.add(jar.path());
        for (Map.Entry<Kind, List<String>> providers : declared.entrySet()) {
            Kind kind = providers.getKey();
            for (String provider : providers.getValue()) {
                try {
                    add(kind, jar.instantiate(kind, provider));
                } catch (ReflectiveOperationException | IOException | RuntimeException | Error failure) {
                    fail(kind.label() + " " + provider + " from " + jar.path(), failure);
                }
            }
        }
        return true;
    }

    private void add(Kind kind, Plugin plugin) {
        try {
            entries.add(new Entry(kind, Identity.checkedName(plugin), plugin));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            fail(kind.label() + " " + plugin.getClass().getName() + " from " + Origin.of(plugin), failure);
        }
    }

    private void fail(String what, Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; root.getCause() != null && depth < MAX_FAILURES; depth++) {
            root = root.getCause();
        }
        failures.add(what + " failed to load: " + Guard.inOneLine(root));
    }

    /** By name; a repeated name has several. */
    public SortedMap<String, List<Plugin>> plugins(Kind kind) {
        SortedMap<String, List<Plugin>> byName = new TreeMap<>();
        for (Entry entry : entries) {
            if (entry.kind() == kind) {
                List<Plugin> namesakes = new ArrayList<>(byName.getOrDefault(entry.name(), List.of()));
                namesakes.add(entry.plugin());
                byName.put(entry.name(), namesakes);
            }
        }
        return byName;
    }

    public Plugin named(Kind kind, String name) {
        SortedMap<String, List<Plugin>> byName = plugins(kind);
        List<Plugin> namesakes = byName.get(name);
        if (namesakes == null) {
            String hint = kind.ships(name)
                    ? " Add the artifact " + kind.artifact() + "."
                    : Spelling.suggestion(name, byName.keySet());
            throw new IllegalArgumentException("No " + kind.label() + " \"" + name + "\"." + hint
                    + Spelling.available(byName.keySet())
                    + (failures.isEmpty() ? "" : " Note that " + String.join("; ", failures)));
        }
        if (namesakes.size() > 1) {
            throw new IllegalArgumentException(clash(kind, name, namesakes));
        }
        return namesakes.get(0);
    }

    public List<String> failures() {
        List<String> all = new ArrayList<>(failures);
        for (Kind kind : Kind.values()) {
            for (Map.Entry<String, List<Plugin>> namesakes : plugins(kind).entrySet()) {
                if (namesakes.getValue().size() > 1) {
                    all.add(clash(kind, namesakes.getKey(), namesakes.getValue()));
                }
            }
        }
        return List.copyOf(all);
    }

    private static String clash(Kind kind, String name, List<Plugin> namesakes) {
        List<String> sources = new ArrayList<>();
        for (Plugin plugin : namesakes) {
            sources.add(plugin.getClass().getName() + " from " + Origin.of(plugin));
        }
        return "more than one " + kind.label() + " is named \"" + name + "\": " + String.join(" and ", sources);
    }
}
