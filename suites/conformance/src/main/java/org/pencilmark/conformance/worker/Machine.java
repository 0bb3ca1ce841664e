package org.pencilmark.conformance.worker;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The facts about this machine that a reader of its timings needs. They name neither the host nor its user. */
public final class Machine {
    /** Set to 1 for every worker, unless the user has set them. */
    static final List<String> THREAD_VARIABLES = List.of("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS");

    private Machine() {}

    public static Map<String, String> describe() {
        Map<String, String> facts = new TreeMap<>();
        facts.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        facts.put("java", System.getProperty("java.vm.name") + " " + Runtime.version());
        facts.put("cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
        facts.put(
                "threads",
                THREAD_VARIABLES.stream()
                        .map(name -> name + "=" + System.getenv().getOrDefault(name, "1"))
                        .collect(joining(" ")));
        if (ManagementFactory.getOperatingSystemMXBean() instanceof com.sun.management.OperatingSystemMXBean system) {
            facts.put("memory", Math.round(system.getTotalMemorySize() / 0x1p30) + " GiB");
        }
        processor().ifPresent(name -> facts.put("processor", name));
        Stream.of("OPENBLAS_CORETYPE", "PENCILMARK_WORKER_OPTS")
                .filter(System.getenv()::containsKey)
                .forEach(name -> facts.put(name, System.getenv().getOrDefault(name, "")));
        return facts;
    }

    private static Optional<String> processor() {
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst();
        } catch (IOException notLinux) {
            return Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER"));
        }
    }
}
