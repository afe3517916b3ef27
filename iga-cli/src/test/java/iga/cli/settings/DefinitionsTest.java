package iga.cli.settings;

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

/** Named constants. */
class DefinitionsTest {
    @TempDir
    Path folder;

    private Run solve(String arguments) {
        return Run.of(folder, ("solve --modes 1 --format csv " + arguments).split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set L=pi --domain 0:L | 1
            --set m=2,M=8 --domain 0:pi --diffusion M --density m | 4
            --set a=2*b --set b=pi/4 --domain 0:a | 4
            --set E=3 --domain 0:pi --potential E+ln(e) | 5
            --set b=0 --domain 0:pi/2 --boundary x1=robin:b | 1
            --set R=2.404825557695773 --shape disk:radius=R --degree 5 --elements 4 | 1
            """)
    void aConstantServesEveryFormula(String arguments, double eigenvalue) {
        assertEquals(eigenvalue, solve(arguments).column("eigenvalue")[0], 1e-7);
    }

    @Test
    void aFlagReplacesOneConstantOfAFile() throws IOException {
        Files.writeString(folder.resolve("p.toml"), "domain = '0:L'\npotential = 'v'\n[set]\nL = 'pi'\nv = 1\n");
        assertEquals(8, solve("p.toml --set v=7").column("eigenvalue")[0], 1e-7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --set a=b,b=a --potential a | a uses b uses a
            --set pi=3 | its own meaning
            --set q=1 --set q=2 | given twice
            --set q=1,5 | with a point for decimals
            --set q=x | a constant is needed
            --potential q | --set names a constant
            """)
    void mistakesAreRefused(String arguments, String message) {
        solve(arguments).refused(message);
    }

    @Test
    void aConstantThatNothingUsesGetsAWarning() {
        assertTrue(solve("--set q=1").err().contains("--set names q, which no formula uses"));
    }

    @Test
    void aKeyThatSlippedBelowTheConstantsIsRefused() throws IOException {
        Files.writeString(folder.resolve("p.toml"), "potential = 'q'\n[set]\nq = 1\ndegree = 4\n");
        solve("p.toml").refused("move it above [set]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --equation bending --rigidity E*2e-6 | E
            --set EI=E*2e-6 --diffusion EI --density E | E
            --domain 0:E | E
            --dim 3 --elements 2 --potential Z*z^2 | Z
            """)
    void aForgottenCapitalGetsOneWarningAlsoInTheResult(String arguments, String name) {
        Run run = Run.of(folder, ("solve --modes 1 --format json " + arguments).split(" "));
        assertEquals(0, run.code(), run.err());
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().contains("--set " + name + "=..."), run.err());
        assertTrue(run.out().contains("--set " + name + "=..."), run.out());
    }

    @ParameterizedTest
    @CsvSource({"1E0", "ln(Math.E)", "ln(np.e)", "1+0*X", "ln(Math.E)*E/3 --set E=3"})
    void otherCapitalsGetNone(String potential) {
        assertEquals(2, solve("--domain 0:pi --potential " + potential).column("eigenvalue")[0], 1e-7);
    }

    @Test
    void aSweepWarnsOnceUnlessItVariesTheCapital() {
        Run.of(folder, "sweep --diffusion E --vary E=1,2 --modes 1".split(" ")).succeeded();
        Run run = Run.of(folder, "sweep --diffusion E*q --vary q=1,2 --modes 1".split(" "));
        assertEquals(
                1, run.err().lines().filter(line -> line.contains("--set E=")).count(), run.err());
    }
}
