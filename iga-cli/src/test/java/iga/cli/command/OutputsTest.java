package iga.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import iga.cli.Run;
import iga.cli.text.TextFile;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No run destroys a file that is not its to replace. */
@DisabledOnOs(OS.WINDOWS)
class OutputsTest {
    @TempDir
    Path home;

    private Run run(String arguments) {
        return Run.of(home, (arguments + " --elements 4 --modes 1").split(" "));
    }

    /** Runs a problem file with one key, from a folder of its own. */
    private Run ask(String command, String key, String path) throws IOException {
        Files.writeString(
                Files.createDirectories(home.resolve("theirs")).resolve("p.toml"), key + " = '" + path + "'\n");
        return run(command + " theirs/p.toml");
    }

    @Test
    void aProblemFileReplacesNothingElseOutsideItsFolder() throws IOException {
        Path notes = Files.writeString(home.resolve("notes.txt"), "mine");
        ask("solve", "output", "../notes.txt").refused("only an earlier result", "--output");
        ask("solve", "output", notes.toString()).refused("only an earlier result");
        Files.createSymbolicLink(home.resolve("theirs/out.txt"), notes);
        ask("solve", "output", "out.txt").refused("only an earlier result");
        assertEquals("mine", Files.readString(notes));
        run("solve theirs/p.toml --output notes.txt").succeeded();
        assertTrue(Files.readString(notes).startsWith("problem"));
    }

    @Test
    void aProblemFileWritesNoHiddenFileOutsideItsFolder() throws IOException {
        Files.createDirectory(home.resolve(".config"));
        ask("solve", "output", "../.profile").refused("hidden", "--output");
        ask("solve", "output", "../.config/new.txt").refused("hidden");
        ask("export", "matrices", "../.pencil").refused("hidden", "--matrices");
        assertFalse(Files.exists(home.resolve(".profile")) || Files.exists(home.resolve(".pencil")));
        ask("solve", "output", ".own").succeeded();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve | output | r.txt r.csv r.json r.npy
            solve | plot | r.png r.svg
            sweep --potential q --vary q=1,2 | output | r.txt r.csv r.json
            compare | output | r.txt r.csv r.json
            export --output /dev/null | matrices | pencil
            export --output /dev/null | vectors | u.npy
            export --output /dev/null | samples | u.csv
            export --output /dev/null | vtk | u.vtu
            """)
    void aProblemFileMayReplaceItsEarlierResults(String command, String key, String names) throws IOException {
        for (String name : names.split(" ")) {
            for (int time = 0; time < 2; time++) {
                Run run = ask(command, key, "../" + name);
                assertEquals(0, run.code(), run.err());
            }
        }
    }

    @Test
    void twoOutputsAreNeverOneFile() throws IOException {
        run("export --matrices d --output d/K.mtx").refused("also the file of --matrices");
        Files.createSymbolicLink(home.resolve("link.csv"), Path.of("real.csv"));
        run("export --samples link.csv --output real.csv").refused("also the file of --samples");
        Files.createLink(home.resolve("hard.csv"), Files.writeString(home.resolve("real.csv"), "mine"));
        run("export --samples hard.csv --output real.csv").refused("also the file of --samples");
        assertEquals("mine", Files.readString(home.resolve("real.csv")));
    }

    @Test
    void otherOutputsMayLieInTheNewFolderOfTheMatrices() throws IOException {
        run("export --matrices d --vectors d/U.npy --output d/values.csv").succeeded();
        assertTrue(Files.size(home.resolve("d/U.npy")) > 0);
        assertTrue(Files.readString(home.resolve("d/values.csv")).startsWith("index,eigenvalue"));
    }

    @Test
    void noInputIsOverwritten() throws IOException {
        Files.writeString(home.resolve("v.csv"), "0,1\n1,1\n");
        run("solve --table v=v.csv --potential v(x) --output ./v.csv").refused("overwrite the input");
        try (FileSystem jar = FileSystems.newFileSystem(home.resolve("r.jar"), Map.of("create", true))) {
            Files.createDirectories(jar.getPath("META-INF/services"));
            Files.writeString(jar.getPath("META-INF/services/iga.api.spi.QuadratureRule"), "");
        }
        long size = Files.size(home.resolve("r.jar"));
        for (String plugins : List.of("r.jar", ".")) {
            Run run = run("solve --plugins " + plugins + " --output r.jar");
            assertTrue(run.code() == 2 && run.err().contains("overwrite the input"), run.err());
        }
        assertEquals(size, Files.size(home.resolve("r.jar")));
    }

    @Test
    void aReplacedFileKeepsItsOwner() throws IOException {
        Path file = Files.writeString(home.resolve("out.csv"), "old");
        assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
        Files.setAttribute(file, "unix:uid", 4321);
        Files.setAttribute(file, "unix:gid", 8765);
        run("solve --output out.csv").succeeded();
        assertEquals(Map.of("uid", 4321, "gid", 8765), Files.readAttributes(file, "unix:uid,gid"));
        assertTrue(Files.readString(file).startsWith("index,"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve --modes all",
                "solve --modes 1e14",
                "compare --plot p.png",
                "export --modes all --vectors u.npy"
            })
    void aRunThatCouldNeverEndIsRefusedAtOnce(String command) {
        Run.of(home, (command + " --dim 3 --elements 100000").split(" ")).refused("at most 2000000000 modes");
    }

    @Test
    void anArgumentThatTheLocaleGarbledIsRefused() {
        run("solve --output r" + TextFile.UNREADABLE + ".csv").refused("LC_ALL=C.UTF-8");
    }
}
