package iga.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** What a process printed, and how it ended. Processes use the JDK that runs the tests. */
record Outcome(int code, String out, String err) {
    private static final Path JDK = Path.of(System.getProperty("java.home"));

    static Outcome of(Path folder, Map<String, String> environment, List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeAll(List.of("IGA_PLUGINS", "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "CLASSPATH"));
        builder.environment().put("JAVA_HOME", JDK.toString());
        builder.environment()
                .merge("PATH", JDK.resolve("bin").toString(), (old, jdk) -> jdk + File.pathSeparator + old);
        builder.environment().putAll(environment);
        try {
            Path out = Files.createTempFile(Path.of("target"), "out", ".txt");
            Path err = Files.createTempFile(Path.of("target"), "err", ".txt");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                assertTrue(process.waitFor(5, TimeUnit.MINUTES), "no end to " + command);
                return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }

    static Outcome ofJava(Path folder, Map<String, String> environment, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(JDK.resolve("bin/java").toString()));
        command.addAll(arguments);
        return of(folder, environment, command);
    }

    /** Runs iga.jar with arguments that hold no spaces. */
    static Outcome ofIga(Path folder, Map<String, String> environment, String arguments) {
        List<String> command = new ArrayList<>(List.of("-jar", Built.RUNNABLE.toString()));
        command.addAll(List.of(arguments.split(" ")));
        return ofJava(folder, environment, command);
    }

    static Outcome ofIga(Path folder, String arguments) {
        return ofIga(folder, Map.of(), arguments);
    }

    static void assertHolds(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), "expected \"" + part + "\" in: " + text);
        }
    }

    /** Asserts exit code 0 and an empty stderr, and returns stdout. */
    String succeeded() {
        assertEquals("", err);
        assertEquals(0, code, out);
        return out;
    }

    /** Asserts an exit code, and one line on stderr that holds all the parts. */
    void failed(int expectedCode, String... parts) {
        assertEquals(expectedCode, code, err);
        assertEquals(1, err.lines().count(), err);
        assertHolds(err, parts);
    }

    /** The first eigenvalue of a run that wrote csv. */
    double lowestEigenvalue() {
        assertEquals(0, code, err);
        return Double.parseDouble(out.lines().toList().get(1).split(",")[1]);
    }
}
