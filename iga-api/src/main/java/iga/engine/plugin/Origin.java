package iga.engine.plugin;

import iga.api.spi.Plugin;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;

/** Where a plugin's code came from, in the form that a user would type. */
public final class Origin {
    private Origin() {}

    public static String of(Plugin plugin) {
        Object code = Proxy.isProxyClass(plugin.getClass()) && Proxy.getInvocationHandler(plugin) instanceof Guard guard
                ? guard.target()
                : plugin;
        CodeSource source = code.getClass().getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? code.getClass().getName()
                : readable(source.getLocation().toString());
    }

    /** The jar or folder that holds a resource. */
    static String ofResource(URL resource, String name) {
        return readable(
                resource.toString().replace("!/" + name, "").replace(name, "").replace("jar:file:", "file:"));
    }

    private static String readable(String location) {
        try {
            return location.startsWith("file:") ? Path.of(new URI(location)).toString() : location;
        } catch (URISyntaxException | IllegalArgumentException notAPath) {
            return location;
        }
    }
}
