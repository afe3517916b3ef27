package iga.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;

/** Runs javac and jar as an outsider would. */
final class Sources {
    private Sources() {}

    /** Compiles files, given by name and text, and returns the folder of classes. */
    static Path compile(Path folder, Map<String, String> files, String... options) throws IOException {
        Path work = Files.createTempDirectory(folder, "build");
        Path classes = work.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
        arguments.addAll(List.of(options));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path source = work.resolve(file.getKey());
            Files.createDirectories(source.getParent());
            arguments.add(Files.writeString(source, file.getValue()).toString());
        }
        run("javac", arguments);
        return classes;
    }

    static Path pack(Path classes, Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        run("jar", List.of("--create", "--file", jar.toString(), "-C", classes.toString(), "."));
        return jar;
    }

    private static void run(String tool, List<String> arguments) {
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages, true);
        int code = ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        assertEquals(0, code, messages.toString());
    }
}
