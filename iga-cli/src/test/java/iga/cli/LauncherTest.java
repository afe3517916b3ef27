package iga.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher's own logic, in a small checkout with stand-ins for Maven and Java, reached through a link. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path source;

    @BeforeEach
    void makeACheckout() throws IOException {
        Path checkout = folder.resolve("my checkout");
        source = script(checkout.resolve("iga-cli/src/main/Source.java"), "");
        Files.copy(Path.of("../iga"), checkout.resolve("iga")).toFile().setExecutable(true);
        script(checkout.resolve("iga-cli/src/dist/lib/jvm.sh"), Files.readString(Path.of("src/dist/lib/jvm.sh")));
        script(folder.resolve("my jdk/bin/java"), "printf '[%s]' \"$@\"; exit 7");
        script(folder.resolve("bin/mvn"), "echo built >>../builds; echo maven; touch iga-cli/target/iga.jar");
        Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/iga"));
    }

    @Test
    void itBuildsOnlyWhenStaleAndPassesEverythingOn() throws Exception {
        Run first = finish(start());
        assertEquals(7, first.code());
        assertTrue(first.err().contains("maven"), first.err());
        assertTrue(first.out().contains("[-Xmx256m][-Da=*]"), first.out());
        assertTrue(first.out().endsWith("my checkout/iga-cli/target/iga.jar][iga.cli.Main][solve][2 * x][]"));
        assertEquals(new Run(7, first.out(), ""), finish(start()));
        assertEquals(1, builds());

        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
        finish(start());
        assertEquals(2, builds());
    }

    @Test
    void firstRunsAtOnceShareOneBuild() throws Exception {
        for (Process process : List.of(start(), start(), start())) {
            assertEquals(7, finish(process).code());
        }
        assertEquals(1, builds());
    }

    @Test
    void aFailedBuildRunsNothing() throws Exception {
        script(folder.resolve("bin/mvn"), "touch iga-cli/target/iga.jar; exit 1");
        Run run = finish(start());
        assertEquals(1, run.code());
        assertEquals("", run.out());
        assertTrue(run.err().contains("the build failed"), run.err());
        assertFalse(Files.exists(folder.resolve("my checkout/iga-cli/target/iga.jar")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG=C", "LANG=xx_XX.UTF-8", "LC_ALL=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
    @EnabledOnOs(OS.LINUX)
    void javaGetsUtf8WhereTheLocaleIsPlainOrNotInstalled(String variables) throws Exception {
        String properties = realJava(variables, "-XshowSettings:properties").err();
        assertTrue(properties.contains("sun.jnu.encoding = UTF-8"), properties);
    }

    /** A young generation larger than the heap draws a warning, and a heap of one kilobyte an error. */
    @ParameterizedTest
    @CsvSource({"-Xmx64m -Xmn128m, [warning]", "-Xmx1k, heap"})
    void theJvmsOwnMessagesGoToStderr(String options, String message) throws Exception {
        Run run = realJava("JAVA_OPTS='" + options + "'", "$options");
        assertEquals("", run.out());
        assertTrue(run.err().contains(message), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            JAVA_OPTS=-Xmx64m                                           | Serial
            JAVA_OPTS='-XX:+UseCompressedOops -XX:MaxGCPauseMillis=100' | Serial
            JAVA_OPTS=-XX:+UseGCOverheadLimit                           | Serial
            JAVA_OPTS=@remark                                           | Serial
            JAVA_OPTS=-XX:+UseG1GC                                      | G1
            JAVA_TOOL_OPTIONS=-XX:+UseParallelGC                        | Parallel
            JAVA_OPTS='-Xmx512m -XX:+AggressiveHeap'                    | Parallel
            JDK_JAVA_OPTIONS=@options                                   | Parallel
            JAVA_OPTS=-XX:VMOptionsFile=options                         | Parallel
            JAVA_OPTS=@nested                                           | G1
            """)
    void theCollectorIsTheUsersOrElseTheSerialOne(String variable, String collector) throws Exception {
        Files.writeString(folder.resolve("remark"), "-Xmx64m # -XX:+UseG1GC\n");
        Files.writeString(folder.resolve("options"), "-XX:+UseParallelGC\n");
        Files.writeString(folder.resolve("nested"), "-XX:Flags=flags\n");
        Files.writeString(folder.resolve("flags"), "+UseG1GC\n");
        Run run = realJava(variable, "$options -Xlog:gc");
        assertEquals(0, run.code(), run.err());
        assertTrue(run.out().contains("Using " + collector), run.out());
    }

    /** Starts the JVM of the tests as the launchers do, and asks for its version. */
    private Run realJava(String variables, String options) throws Exception {
        String script = "set -eu; export " + variables + "; . \"$0\"; \"$java\" " + options + " -version";
        String shared = Path.of("src/dist/lib/jvm.sh").toAbsolutePath().toString();
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", script, shared).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return finish(builder.start());
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder("bin/link", "solve", "2 * x", "").directory(folder.toFile());
        builder.environment().put("JAVA_HOME", folder.resolve("my jdk").toString());
        builder.environment().put("JAVA_OPTS", "-Xmx256m -Da=*");
        builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        return builder.start();
    }

    private static Run finish(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private int builds() throws IOException {
        return Files.readAllLines(folder.resolve("builds")).size();
    }

    private static Path script(Path file, String body) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true);
        return file;
    }
}
