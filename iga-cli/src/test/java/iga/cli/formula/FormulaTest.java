package iga.cli.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    /** At (3, 5, 7). The values follow from arithmetic and from the functions' identities. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -x^2 | -9
            -2^2 | -4
            (-2)^2 | 4
            2^3^2 | 512
            2**3**2 | 512
            -x**2 | -9
            2^-x | 0.125
            2^-x*8 | 1
            2^-1^2 | 0.5
            2^--x | 8
            2*-x^2 | -18
            x^-2+1 | 1.1111111111111112
            x--y | 8
            +x | 3
            x-y-z | -9
            x-(y-z) | 5
            12/x/2 | 2
            1/2*x | 1.5
            1/2 | 0.5
            010 | 10
            .5+5. | 5.5
            1e-3 | 0.001
            1E+3 | 1000
            2*e-3 | 2.43656365691809
            12345678901234567890 | 1.2345678901234567e19
            −2·x×π/pi | -6
            SIN(Pi/6) * X | 1.5
            cos (pi) | -1
            sin(pi/4)^2 | 0.5
            -sin(pi/2)^2 | -1
            tan(pi/4)+cot(pi/4)+sec(pi/3)+csc(pi/6) | 6
            (asin(1)+arccos(0)+2*atan(1)+atan2(1,0))/pi | 2
            sinh(ln(2)) | 0.75
            cosh(log(2)) | 1.25
            tanh(log(2)) | 0.6
            sech(log(2))+3*csch(log(2))+3*coth(log(2)) | 9.8
            exp(asinh(-0.75)) | 0.5
            exp(acosh(1.25)) | 2
            exp(atanh(0.6)) | 2
            asinh(1e-20) | 1e-20
            asinh(1e200)-acosh(1e200)+asinh(1e200)/log(2e200) | 1
            expm1(1e-20)+log1p(1e-20) | 2e-20
            log10(1000)+log2(8) | 6
            sqrt(16)+cbrt(-27)+pow(2,x) | 9
            abs(-x)+sign(-y)+floor(-1.5)+ceil(1.5) | 2
            min(z,x,y)+10*max(x,max(y,1)) | 53
            hypot(2,x,6) | 7
            step(-1)+2*step(0)+4*step(x) | 6
            x.^2.*y./2 | 22.5
            2.^x+1./y | 8.2
            -x²+y⁻¹+2¹⁰ | 1015.2
            2^-x² | 0.001953125
            np.sin(math.pi/2)+Math.PI/numpy.pi+np.power(2,x)+np.maximum(x,y) | 15
            1.0D0+2.5d-1 | 1.25
            2 ⋅ x ∙ y ÷ 3 ‐ √(4) | 8
            10*(abs(x)<4)+(x<3)+2*(x<=3)+4*(x>=y)+(x==3)+(x!=3)+(y≥5) | 14
            x+1>y-2 | 1
            (2<x<4)+2*(4<x<9)+4*(0<x<2)+8*(z>y>x>1) | 9
            (4<x)<9 | 1
            `((x>0)&(x<1))+2*(x>0 && y>0)+4*(x<0 || y>0)+8*(x>0 | y<0 & z<0)` | 14
            where(x>4,log(-x),y)+np.where(x<4,1,2) | 6
            """)
    void readsAsMathematics(String text, double expected) {
        assertEquals(expected, Scope.EMPTY.formula(text, 3).at(3, 5, 7), 4 * Math.ulp(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1/2x | an operator is missing at position 4
            2 3 | an operator is missing at position 3
            2(x+1) | an operator is missing at position 2
            x(1-x) | an operator is missing at position 2
            (x)(x) | an operator is missing at position 4
            sin(x)cos(x) | an operator is missing at position 7
            1.2.3 | an operator is missing at position 4
            2e-x | an operator is missing at position 2
            0x10 | an operator is missing at position 2
            1f | an operator is missing at position 2
            sin x | '(' is missing after sin at position 5
            sin^2(x) | '(' is missing after sin at position 4
            x+ | a value is missing at position 3
            `` | a value is missing at position 1
            x*/2 | a value is missing before '/' at position 3
            sin() | a value is missing before ')' at position 5
            max(1,) | a value is missing before ')' at position 7
            2*(x | '(' is never closed at position 3
            x) | ')' closes nothing at position 2
            0,5 | unexpected comma at position 2
            sin((1,2)) | unexpected comma at position 7
            sin(1,2) | sin takes 1 argument but has 2 at position 1
            1+min(x) | min takes 2 or more arguments but has 1 at position 3
            sqr(x) | Did you mean sqrt?
            xy | unknown name "xy" at position 1
            nan | unknown name "nan"
            1e999 | too large
            . | a number needs a digit
            x²+€ | unexpected character U+20AC at position 4
            np.sin(x)+? | unexpected character '?' at position 11
            x²^3 | ambiguous at position 3
            sin²(x) | '(' is missing after sin at position 4
            2x² | an operator is missing at position 2
            1 000 | an operator is missing at position 3
            `|x|` | as abs(x)
            where(x,1) | where takes 3 arguments but has 2
            x=1 | unexpected character '=' at position 2
            x;1 | unexpected character ';'
            x<<1 | a value is missing before '<' at position 3
            "x" | unexpected character '"'
            System.exit(1) | unknown name "System"
            x+y | uses y, but the problem has 1 dimension
            0*z | uses z
            """)
    void refusesWithThePosition(String text, String message) {
        assertRefused(text, message);
    }

    @Test
    void refusesPastTheLimitsAndNotBefore() {
        assertEquals(5000, Scope.EMPTY.formula("x+".repeat(4999) + "x", 1).at(1, 0, 0));
        assertRefused("x+".repeat(5000) + "x", "at most 10000 characters");
        assertEquals(
                2,
                Scope.EMPTY.formula("(".repeat(200) + "x" + ")".repeat(200), 1).at(2, 0, 0));
        for (String deep :
                List.of("(".repeat(201) + "x" + ")".repeat(201), "-".repeat(9000) + "x", "x^".repeat(4000) + "x")) {
            assertRefused(deep, "limit of 200 levels");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "step(sqrt(x))",
                "max(1,log(x))",
                "min(sqrt(x),1)",
                "sign(sqrt(x))",
                "acosh(x)",
                "sqrt(x)<1",
                "where(log(x),1,2)"
            })
    void anUndefinedValueStaysUndefined(String text) {
        assertEquals(Double.NaN, Scope.EMPTY.formula(text, 1).at(-1, 0, 0));
    }

    @Property(seed = "11", tries = 3000)
    void anyTextIsEitherRefusedOrEqualToItsSeparation(@ForAll("texts") String text) {
        Formula formula;
        try {
            formula = Scope.EMPTY.formula(text, 3);
        } catch (IllegalArgumentException refusal) {
            assertTrue(refusal.getMessage().contains(" at position "), refusal.getMessage());
            return;
        }
        double value = formula.at(0.3, 0.5, 0.7);
        if (Math.abs(value) < 1e6) {
            formula.separate().ifPresent(parts -> assertEquals(value, sum(parts), 1e-9, text));
        }
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "x", "y", "2", "x+", "y*", "2*", "-", "+", "/", "^", "(", ")", ",", "sin(", "max(", "(x-z)",
                        "<", "²", "&", "=")
                .list()
                .ofMaxSize(7)
                .map(tokens -> String.join("", tokens));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x^2+y^2+z^2",
                "0.5*(x^2+y^2+z^2)",
                "(x^2+y^2+z^2+1)/3",
                "-(cos(x)+cos(y)+cos(z))*pi",
                "-2*x^2-2*y^2-2*z^2",
                "-1/x-1/y-1/z",
                "x+x^2+y^2+y+(z+z**2)",
                "1-(x-(1-y))-z"
            })
    void axesWithTheSameTermsGetEqualFunctions(String text) {
        Formula formula = Scope.EMPTY.formula(text, 3);
        Separation parts = formula.separate().orElseThrow();
        assertEquals(formula.at(0.3, 0.5, 0.7), sum(parts), 1e-14);
        for (int axis = 1; axis < 3; axis++) {
            assertEquals(parts.along(0).orElseThrow(), parts.along(axis).orElseThrow());
            assertEquals(parts.along(0).hashCode(), parts.along(axis).hashCode());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"x^2+2*y^2", "x^2-y^2", "sin(x)+cos(y)", "x^2+y^2.0000000000000004", "2^x+y^2"})
    void axesWithOtherTermsDoNot(String text) {
        Separation parts = Scope.EMPTY.formula(text, 2).separate().orElseThrow();
        assertNotEquals(parts.along(0), parts.along(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x*y", "(x+y)^2", "1/(x+y)", "x+y*z", "sin(x+y)", "x*(1+y)", "(x+1)/y"})
    void coupledTermsDoNotSeparate(String text) {
        assertTrue(Scope.EMPTY.formula(text, 3).separate().isEmpty());
    }

    @Test
    void aConstantIsRecognised() {
        Separation parts = Scope.EMPTY.formula("2*cos(0)+1", 1).separate().orElseThrow();
        assertEquals(3, parts.constant());
        assertTrue(parts.along(0).isEmpty());
    }

    @Test
    void threadsMayShareAFormula() {
        Formula formula = Scope.EMPTY.formula("x*(y+1)-z", 3);
        assertTrue(IntStream.range(0, 200_000).parallel().allMatch(i -> formula.at(i, i, i) == (double) i * i));
    }

    private static double sum(Separation parts) {
        double[] point = {0.3, 0.5, 0.7};
        return parts.constant()
                + IntStream.range(0, 3)
                        .mapToDouble(axis -> parts.along(axis).orElse(t -> 0).applyAsDouble(point[axis]))
                        .sum();
    }

    private static void assertRefused(String text, String message) {
        String actual = assertThrows(IllegalArgumentException.class, () -> Scope.EMPTY.formula(text, 1))
                .getMessage();
        assertTrue(actual.contains(message), actual);
    }
}
