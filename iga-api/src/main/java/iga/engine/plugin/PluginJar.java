package iga.engine.plugin;

import iga.api.spi.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * A jar that a user named. It has a class loader of its own, so that two versions of one plugin show as a repeated name
 * and neither hides the other. That loader sees the other jars of the folder too, for the libraries that a plugin needs.
 */
final class PluginJar {
    private static final int MAX_SERVICES_BYTES = 1 << 20;

    private final Path path;
    private final List<Path> neighbours;
    private @Nullable ClassLoader loader;

    PluginJar(Path path, List<Path> neighbours) {
        this.path = path;
        this.neighbours = neighbours;
    }

    /** The real paths of a jar, or of the jars directly in a folder, sorted. */
    static List<Path> in(Path place) {
        try {
            if (Files.isRegularFile(place)) {
                return List.of(place.toRealPath());
            }
            // The empty path would stand for the working directory, which nobody named.
            if (!Files.isDirectory(place) || place.toString().isEmpty()) {
                throw new IllegalArgumentException(
                        "plugins come from a jar or a folder of jars, but there is neither at \"" + place + "\"");
            }
            Set<Path> jars = new TreeSet<>();
            try (DirectoryStream<Path> files = Files.newDirectoryStream(place)) {
                for (Path file : files) {
                    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                        jars.add(Files.exists(file) ? file.toRealPath() : file);
                    }
                }
            }
            return List.copyOf(jars);
        } catch (IOException unreadable) {
            throw new IllegalArgumentException("cannot read plugins from " + place + ": " + unreadable, unreadable);
        }
    }

    /** The class names in a services file. Closes the stream. */
    static List<String> listed(InputStream services) throws IOException {
        try (services) {
            byte[] bytes = services.readNBytes(MAX_SERVICES_BYTES + 1);
            if (bytes.length > MAX_SERVICES_BYTES) {
                throw new IOException("a services file must not exceed " + MAX_SERVICES_BYTES + " bytes");
            }
            // Windows editors and shells write a byte-order mark, and some write UTF-16 after it.
            boolean wide = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
            String text = new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
            return text.replace("\uFEFF", "")
                    .lines()
                    .map(line -> line.split("#", -1)[0].strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }

    Path path() {
        return path;
    }

    /** The classes that the jar declares, in META-INF/services or in its module-info. No list is empty. */
    Map<Kind, List<String>> providers() throws IOException {
        Map<Kind, List<String>> providers = new EnumMap<>(Kind.class);
        try (JarFile jar = new JarFile(path.toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            Set<ModuleDescriptor.Provides> provided = provided(jar);
            for (Kind kind : Kind.values()) {
                Set<String> names = new LinkedHashSet<>();
                ZipEntry services = jar.getEntry(kind.servicesFile());
                if (services != null) {
                    names.addAll(listed(jar.getInputStream(services)));
                }
                for (ModuleDescriptor.Provides provides : provided) {
                    if (provides.service().equals(kind.type().getName())) {
                        names.addAll(provides.providers());
                    }
                }
                if (!names.isEmpty()) {
                    providers.put(kind, List.copyOf(names));
                }
            }
        }
        return providers;
    }

    private static Set<ModuleDescriptor.Provides> provided(JarFile jar) throws IOException {
        ZipEntry descriptor = jar.getEntry("module-info.class");
        if (descriptor == null) {
            return Set.of();
        }
        try (InputStream bytes = jar.getInputStream(descriptor)) {
            return ModuleDescriptor.read(bytes).provides();
        }
    }

    /** As ServiceLoader does: by a static provider() method if there is one, else by the public constructor. */
    Plugin instantiate(Kind kind, String provider) throws ReflectiveOperationException, IOException {
        Class<?> type = Class.forName(provider, true, loader());
        if (type.getClassLoader() != loader()) {
            throw new IllegalStateException("a class of that name is installed already");
        }
        for (Method method : type.getMethods()) {
            if (method.getName().equals("provider")
                    && method.getParameterCount() == 0
                    && Modifier.isStatic(method.getModifiers())) {
                return kind.type().cast(method.invoke(null));
            }
        }
        if (!kind.type().isAssignableFrom(type)) {
            throw new IllegalStateException(
                    "it does not implement " + kind.type().getName());
        }
        try {
            return kind.type().cast(type.getConstructor().newInstance());
        } catch (NoSuchMethodException | IllegalAccessException hidden) {
            throw new IllegalStateException("it must be a public class with a public constructor of no arguments");
        }
    }

    private ClassLoader loader() throws IOException {
        if (loader == null) {
            List<URL> urls = new ArrayList<>(List.of(path.toUri().toURL()));
            for (Path neighbour : neighbours) {
                urls.add(neighbour.toUri().toURL());
            }
            loader = new URLClassLoader(urls.toArray(new URL[0]), Plugin.class.getClassLoader());
        }
        return loader;
    }
}
