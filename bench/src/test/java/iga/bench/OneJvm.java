package iga.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import iga.cli.Main;
import iga.cli.output.Console;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs many commands in one JVM, for bench/one_jvm.py. Each line of the input holds the words of a command, with tabs
 * between them. The answer is a line with the exit code, the seconds taken and the sizes in bytes of what the command
 * wrote to stdout and to stderr, and then those bytes.
 */
public final class OneJvm {
    private OneJvm() {}

    /** The one argument is the number of seconds after which a command is interrupted. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        long limit = 1000 * Long.parseLong(arguments[0]);
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = input.readLine(); line != null; line = input.readLine()) {
            answer(List.of(line.split("\t", -1)), limit);
        }
    }

    private static void answer(List<String> words, long limit) throws IOException, InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(out, new PrintStream(err, true, UTF_8), Map.of(), Path.of(""), () -> false);
        AtomicInteger code = new AtomicInteger();
        Thread command = new Thread(() -> code.set(Main.run(words, console)));
        long start = System.nanoTime();
        command.start();
        command.join(limit);
        command.interrupt();
        command.join();
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.print(code + " " + seconds + " " + out.size() + " " + err.size() + "\n");
        out.writeTo(System.out);
        err.writeTo(System.out);
        System.out.flush();
    }
}
