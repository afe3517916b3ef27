package iga.integration;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the build left its products. */
final class Built {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final String VERSION = System.getProperty("iga.version");
    static final Path RUNNABLE = ROOT.resolve("iga-cli/target/iga.jar");
    static final Path ARCHIVE = ROOT.resolve("iga-cli/target/iga-" + VERSION + ".zip");
    static final Path EXAMPLE_PLUGIN = ROOT.resolve("examples/plugin/target/example-plugin.jar");
    static final List<String> PROVIDERS = List.of("basis", "quadrature", "penalty", "equations", "solvers");

    private Built() {}

    static Path module(String name) {
        return module(name, "");
    }

    static Path module(String name, String classifier) {
        return ROOT.resolve("iga-" + name + "/target/iga-" + name + "-" + VERSION + classifier + ".jar");
    }

    /** A path of those jars on the tests' own class path whose names begin so. */
    static String path(String... artifacts) {
        return Stream.of(artifacts).map(Built::jar).collect(Collectors.joining(File.pathSeparator));
    }

    private static String jar(String artifact) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry ->
                        entry.endsWith(".jar") && new File(entry).getName().startsWith(artifact))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no jar of " + artifact));
    }
}
