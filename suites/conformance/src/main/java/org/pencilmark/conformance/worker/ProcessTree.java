package org.pencilmark.conformance.worker;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that we started, with all that it starts in turn. None outlives this JVM's orderly end, Ctrl-C included. */
final class ProcessTree {
    private static final String TOKEN_NAME = "PENCILMARK_WORKER";
    private static final Set<ProcessTree> ALIVE = new HashSet<>();
    private static boolean shuttingDown;

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(ProcessTree::endAll, "pencilmark-cleanup"));
    }

    private final Process root;
    private final String token = UUID.randomUUID().toString();

    private ProcessTree(ProcessBuilder builder) throws IOException {
        builder.environment().put(TOKEN_NAME, token);
        root = builder.start();
    }

    static ProcessTree start(ProcessBuilder builder) throws IOException {
        synchronized (ALIVE) {
            holdIfShuttingDown();
            ProcessTree tree = new ProcessTree(builder);
            ALIVE.add(tree);
            return tree;
        }
    }

    /** Never returns once the JVM is going down, so that a worker which we ended is not recorded as having crashed. */
    static void holdIfShuttingDown() {
        synchronized (ALIVE) {
            while (shuttingDown) {
                try {
                    ALIVE.wait();
                } catch (InterruptedException e) {
                    throw ChildProcess.interrupted(e);
                }
            }
        }
    }

    Process root() {
        return root;
    }

    /** Kills them all. The root's streams stay open, so that its last words can be read. */
    void end() {
        List<ProcessHandle> members =
                Stream.concat(Stream.of(root.toHandle()), root.descendants()).toList();
        members.forEach(ProcessHandle::destroyForcibly);
        // A child whose parent has died is nobody's descendant any more, but it has inherited the token.
        for (int round = 0; round < 50; round++) {
            List<ProcessHandle> strays =
                    ProcessHandle.allProcesses().filter(this::hasToken).toList();
            if (strays.isEmpty()) {
                break;
            }
            strays.forEach(ProcessHandle::destroyForcibly);
        }
        root.onExit().completeOnTimeout(root, 5, TimeUnit.SECONDS).join();
        synchronized (ALIVE) {
            ALIVE.remove(this);
        }
    }

    private boolean hasToken(ProcessHandle process) {
        try {
            byte[] environment = Files.readAllBytes(Path.of("/proc", Long.toString(process.pid()), "environ"));
            return new String(environment, StandardCharsets.ISO_8859_1).contains(TOKEN_NAME + "=" + token);
        } catch (IOException goneOrNotOursOrNotLinux) {
            return false;
        }
    }

    private static void endAll() {
        List<ProcessTree> trees;
        synchronized (ALIVE) {
            shuttingDown = true;
            trees = List.copyOf(ALIVE);
        }
        trees.forEach(ProcessTree::end);
    }
}
