package iga.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    @TempDir
    Path folder;

    private Run sweep(String arguments) {
        return Run.of(folder, ("sweep " + arguments).split(" "));
    }

    /** b1, b2, a0 and a1 at q = 0, 5 and 10, from Abramowitz and Stegun's table 20.1. */
    @Test
    void itGivesMathieusCharacteristicValues() {
        String mathieu =
                "--domain 0:pi --potential 2*q*cos(2*x) --vary q=0:10:3 --modes 2 --tolerance 1e-10 --format csv";
        Run odd = sweep(mathieu);
        assertTrue(odd.out().startsWith("q,index,eigenvalue,"), odd.out());
        assertArrayEquals(new double[] {0, 0, 5, 5, 10, 10}, odd.column("q"));
        assertArrayEquals(
                new double[] {1, 4, -5.79008060, 2.09946045, -13.93655248, -2.38215824},
                odd.column("eigenvalue"),
                1e-8);
        assertArrayEquals(
                new double[] {0, 1, -5.80004602, 1.85818754, -13.93697996, -2.39914240},
                sweep(mathieu + " --boundary neumann").column("eigenvalue"),
                1e-8);
        assertEquals(odd.out(), sweep(mathieu + " --threads 1").out());
    }

    @Test
    void theConstantReachesTheDomainAndOtherConstantsAndReplacesTheFiles() throws IOException {
        Files.writeString(
                folder.resolve("p.toml"), "domain = '0:L'\nmodes = 1\nfrequency = true\n[set]\nL = '2*a'\na = 9\n");
        Run run = sweep("p.toml --vary a=0.1:0.4:4,1/2 --format csv");
        assertArrayEquals(new double[] {0.1, 0.2, 0.3, 0.4, 0.5}, run.column("a"));
        assertArrayEquals(new double[] {2.5, 1.25, 2.5 / 3, 0.625, 0.5}, run.column("frequency"), 1e-8);
    }

    @Test
    void aValueThatFailsIsReportedAndTheOthersAreKept() throws IOException {
        Run run = sweep("--domain 0:pi --diffusion k --vary k=2,-1,3 --modes 1 --output out.csv --plot out.svg");
        assertEquals(1, run.code());
        assertTrue(run.err().startsWith("iga: at k=-1: ") && run.err().lines().count() == 1, run.err());
        Run kept = new Run(0, Files.readString(folder.resolve("out.csv")), "");
        assertArrayEquals(new double[] {2, 3}, kept.column("eigenvalue"), 1e-7);
        assertTrue(Files.exists(folder.resolve("out.svg")));
        assertTrue(sweep("--diffusion k --vary k=2,-1 --format json")
                .out()
                .contains("\"value\": -1.0,\n    \"error\": \""));

        sweep("--diffusion k --vary k=-2,-1 --output out.csv").refused("no value has a result");
        assertEquals(kept.out(), Files.readString(folder.resolve("out.csv")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --potential q | sweep needs a constant
            --potential q --set q=1 --vary p=1,2 | no formula uses p
            --potential q --set q=1 --vary q=1,2 | also given by --set
            --potential q --vary q=0:1 | FROM:TO:COUNT
            --potential q --vary q=0:0.1:1 | at least 2
            --potential q --vary q=0:1:0.1 | has no step
            --potential q --vary q=0:1:1e9 | at most 100000 values
            --potential x --vary x=1,2 | its own meaning
            --potential index --vary index=1,2 | name of a column
            --potential q+ --vary q=1,2 | position 3
            --potential q --vary q=1,2 --dim 3 --elements 1000 --modes all | at most 10000000 eigenvalues
            """)
    void mistakesAreRefused(String arguments, String cause) {
        sweep(arguments).refused(cause);
    }

    /** The well of Pöschl and Teller binds -(s - n)^2 for each whole n from 0 that is below s. */
    @Test
    void withoutModesItListsWhateverIsBound() {
        Run run = sweep("--domain -inf:inf --potential -s*(s+1)*sech(x)^2 --vary s=-0.5,0.5,1.5 --format csv");
        assertEquals(0, run.code(), run.err());
        assertTrue(run.err().contains("at s=-0.5: no eigenvalues"), run.err());
        double[] bound = run.out()
                .lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[2]))
                .toArray();
        assertArrayEquals(new double[] {-0.25, -2.25, -0.25}, bound, 1e-7);
    }

    @Test
    void aSweepPastItsLimitIsRefusedAsAWhole() {
        Run run = Run.of(folder, "sweep --potential q --vary q=0:1:100000 --modes 1000".split(" "));
        run.refused("iga: a sweep lists at most 10000000 eigenvalues");
    }
}
