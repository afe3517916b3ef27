package iga.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ProgressBarTest {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void longWorkOnATerminalShowsABarThatIsThenErased() throws InterruptedException {
        try (ProgressBar bar = ProgressBar.start(console(() -> true), Duration.ZERO)) {
            bar.progress("slicing", 0.5);
            while (!err.toString(UTF_8).contains("slicing")) {
                Thread.sleep(10);
            }
        }
        assertTrue(err.toString(UTF_8).matches("(?s).*\\[#{12}-{12}] 50% \\d+s slicing *\r +\r"), err.toString(UTF_8));
    }

    @Test
    void shortWorkShowsNothing() {
        try (ProgressBar bar = ProgressBar.start(console(() -> true), Duration.ofHours(1))) {
            bar.progress("slicing", 0.5);
        }
        assertEquals(0, err.size());
    }

    @Test
    void aPipeGetsNothing() throws InterruptedException {
        CompletableFuture<Thread> painter = new CompletableFuture<>();
        BooleanSupplier pipe = () -> {
            painter.complete(Thread.currentThread());
            return false;
        };
        try (ProgressBar bar = ProgressBar.start(console(pipe), Duration.ZERO)) {
            bar.progress("slicing", 0.5);
            painter.join().join();
        }
        assertEquals(0, err.size());
    }

    private Console console(BooleanSupplier watched) {
        return new Console(
                OutputStream.nullOutputStream(), new PrintStream(err, true, UTF_8), Map.of(), Path.of(""), watched);
    }
}
