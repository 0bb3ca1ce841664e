package org.pencilmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Provider;
import org.pencilmark.api.Solver;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.api.complementarity.Lcp.Solution;
import org.pencilmark.reference.complementarity.LcpAuto;
import org.pencilmark.reference.complementarity.Lemke;

/** Solvers that misbehave on problems of order 2, each in its own way, and are right on all others. */
public final class UnrulyProvider implements Provider {
    /** How long the children of these solvers would sleep, by which a test finds them. */
    static final String CHILD = "86399";

    static Path location() throws URISyntaxException {
        return Path.of(UnrulyProvider.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    @Override
    public String name() {
        return "unruly";
    }

    @Override
    public List<Solver<?, ?>> solvers() {
        PrintStream raw = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        AtomicInteger calls = new AtomicInteger();
        return List.of(
                unruly("hangs", () -> {
                    startChild();
                    Stream.generate(() -> 0).forEach(forever -> LockSupport.park());
                }),
                unruly("aborts", () -> {
                    startChild();
                    Runtime.getRuntime().halt(134);
                }),
                unruly("throws", () -> {
                    throw new ArithmeticException("no pivot");
                }),
                unruly("exhausts-memory", () -> raw.println(new long[Integer.MAX_VALUE].length)),
                unruly(
                        "floods",
                        () -> Stream.generate(() -> "noise".repeat(10_000)).forEach(raw::print)),
                unruly("garbles", () -> raw.println("@@ {\"status\": solved")),
                unruly("chats", () -> raw.print("a banner with no line end")),
                Solver.of(Lcp.KIND, "changes-its-input", problem -> {
                    Arrays.fill(problem.q(), 1);
                    return Answer.solved(new Solution(new double[problem.size()]));
                }),
                Solver.of(
                        Lcp.KIND,
                        "right-at-first",
                        problem -> calls.incrementAndGet() <= 2
                                ? new Lemke().solve(problem)
                                : Answer.solved(new Solution(new double[problem.size()]))),
                Solver.of(Lcp.KIND, "supports-nothing", problem -> Answer.<Solution>unsupported("never")));
    }

    private static Solver<Lcp, Solution> unruly(String id, Runnable misdeed) {
        return Solver.of(Lcp.KIND, id, problem -> {
            if (problem.size() == 2) {
                misdeed.run();
            }
            return new LcpAuto().solve(problem);
        });
    }

    private static void startChild() {
        try {
            new ProcessBuilder("sleep", CHILD).inheritIO().start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
