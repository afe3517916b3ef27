package iga.integration;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A commit that later versions stay compatible with. .ci/run builds each in the folder that iga.releases names. */
record Release(String commit) {
    /** Each release has a folder of sources that were written against it. */
    private static final Path SOURCES = Path.of("src/test/resources/released");

    static List<Release> all() {
        return Stream.of(SOURCES.toFile().list()).sorted().map(Release::new).toList();
    }

    Path source(String name) {
        return SOURCES.resolve(commit).resolve(name);
    }

    /** The release's checkout, if it was built. */
    Optional<Path> built() {
        return Optional.ofNullable(System.getProperty("iga.releases"))
                .map(folder -> Path.of(folder, commit))
                .filter(Files::isDirectory);
    }

    /** The jars of the modules in a built checkout. */
    static List<Path> modules(Path checkout) {
        return Stream.of(checkout.toFile().listFiles((folder, name) -> name.startsWith("iga-")))
                .flatMap(module -> Stream.of(new File(module, "target")
                        .listFiles((folder, name) -> name.matches(module.getName() + "-[0-9.]+(-SNAPSHOT)?\\.jar"))))
                .map(File::toPath)
                .sorted()
                .toList();
    }
}
