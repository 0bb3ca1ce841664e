package org.pencilmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pencilmark.adapters.Script;
import org.pencilmark.conformance.worker.ShellWords;
import org.pencilmark.datasets.io.Json;
import org.pencilmark.papers.Experiment;
import org.pencilmark.papers.Experiments;
import org.pencilmark.reports.TextFiles;
import picocli.CommandLine.ParseResult;

/** The examples that the README, the manual and the folder of examples print. */
class GuidesTest {
    private static final Path ROOT = Path.of("..", "..");
    private static final Pattern COMMAND = Pattern.compile(
            "(?m)(?:^|`|\\./|run: tools/pencilmark/|/path/to/)pencilmark ([a-z]+\\b[^`#\\n]*?)(?:\\)$|`| +#|$)");
    private static final Pattern READERS_OWN_FILE =
            Pattern.compile("exec:|\\.(jar|csv)\\b|target/|pencilmark-out/|--out");

    @TempDir
    Path folder;

    static Stream<String> commands() {
        return texts(".md", ".yml")
                .map(text -> text.replace("\\\n", "").replace("${{ matrix.shard }}", "0"))
                .flatMap(text -> COMMAND.matcher(text).results())
                // A command's bare name in a sentence is no example.
                .filter(found -> !found.group().matches("`pencilmark \\w+`"))
                .map(found -> found.group(1))
                .distinct();
    }

    static Stream<String> runsThatNeedNoFile() {
        return commands()
                .filter(command -> command.matches("(check|bench) .*"))
                .filter(READERS_OWN_FILE.asPredicate().negate());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandParses(String command) {
        ParseResult parsed = Pencilmark.parser()
                .parseArgs(ShellWords.split(command).toArray(String[]::new))
                .subcommand();
        if (parsed.commandSpec().name().equals("reproduce")) {
            assertThat(parsed.matchedPositionalValue(0, List.<String>of()))
                    .isSubsetOf(Experiments.all().stream().map(Experiment::name).toList());
        }
    }

    /** So late a shard is empty, but the kinds, providers, solvers, sets and cases are all looked up. */
    @ParameterizedTest
    @MethodSource("runsThatNeedNoFile")
    void eachRunNamesWhatExists(String command) {
        Arrays.stream(Script.values())
                .filter(script -> command.contains("--provider " + script.id()))
                .forEach(Cli::interpreter);
        assertThat(run(ShellWords.split(command), "--shard", "9999/10000", "--out", folder)
                        .exits(1)
                        .out())
                .contains("nothing matches the selection");
    }

    /** A block of code follows a comment that names the file it is part of, which CI compiles or runs. */
    @Test
    void codeIsQuotedFaithfully() {
        String version = read("pom.xml").split("</?version>", 3)[1];
        Pattern code = Pattern.compile("(?s)(?:<!-- from (\\S+) -->\\n)?```(?:java|python|matlab|yaml|xml)\\n(.*?)```");
        assertThat(texts(".md").flatMap(text -> code.matcher(text).results()))
                .isNotEmpty()
                .allSatisfy(block -> {
                    assertThat(block.group(1))
                            .as("the source of %s", block.group(2))
                            .isNotNull();
                    assertThat(read(block.group(1)).replace("@VERSION@", version))
                            .containsIgnoringWhitespaces(block.group(2));
                });
    }

    @Test
    void thePrintedAnswerSolvesThePrintedCase() throws IOException {
        Files.writeString(folder.resolve("q.csv"), "-1,-1\n");
        Path given = Files.writeString(folder.resolve("case.json"), block("docs/files.md", "{\n"));
        Path answer = Files.writeString(folder.resolve("answer.json"), block("docs/files.md", "{\"status\""));

        Cli.run("verify", given, answer).exits(0);
    }

    @Test
    void thePrintedRepliesMakeAProviderThatPasses() throws IOException {
        List<String> dialogue =
                block("docs/other-languages.md", "{\"op\"").lines().toList();
        String script = "read -r line; echo '%s'; while read -r line; do echo '%s'; done"
                .formatted(dialogue.get(1), dialogue.get(3));
        Path given = Files.writeString(
                folder.resolve("case.json"),
                Json.compact(
                        ((ObjectNode) Json.parse("the request", dialogue.get(2))).retain("kind", "input", "tags")));

        Cli.run("check", "--provider", "exec:sh -c " + ShellWords.quote(script), "--cases", given, "--out", folder)
                .exits(0);
    }

    @Test
    void thePrintedBaselineIsPartOfARealOne() {
        assertThat(read("baselines/commons-math.csv").lines())
                .containsAll(block("docs/ci.md", "# Pencilmark").lines().toList());
    }

    @Test
    void thePrintedFailureIsWhatTheCommandPrints() {
        String shown = block("README.md", "WRONG");
        assertThat(Cli.run("check", "--provider", "commons-math", "--kind", "standard-eigen", "--out", folder)
                        .out())
                .contains(shown.substring(0, shown.indexOf("replay:")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theSlurmScriptRunsAShardAndResumesIt() throws Exception {
        ProcessBuilder task = new ProcessBuilder(
                "sh",
                ROOT.resolve("examples/slurm-array.sh").toString(),
                "echo",
                "check",
                "--kind",
                "lcp",
                "--solver",
                "lemke");
        task.environment().putAll(Map.of("SLURM_ARRAY_TASK_ID", "1", "SLURM_ARRAY_TASK_COUNT", "50"));
        List<String> words =
                ShellWords.split(new String(task.start().getInputStream().readAllBytes(), UTF_8).strip()).stream()
                        .map(word -> word.startsWith("shards/")
                                ? folder.resolve(word).toString()
                                : word)
                        .toList();

        run(words).exits(0);
        assertThat(run(words).exits(0).err()).contains("Resuming after");
    }

    private static Cli run(List<String> words, Object... more) {
        return Cli.run(Stream.concat(words.stream(), Stream.of(more)).toArray());
    }

    /** The block of a page that starts with some text. */
    private static String block(String page, String start) {
        Matcher block = Pattern.compile("(?s)```\\w*\\n(" + Pattern.quote(start) + ".*?)```")
                .matcher(read(page));
        assertThat(block.find())
                .as("%s has a block that starts with %s", page, start)
                .isTrue();
        return block.group(1);
    }

    private static Stream<String> texts(String... endings) {
        Stream<String> others = Stream.of("docs", "docs/families", "examples")
                .flatMap(name -> Arrays.stream(ROOT.resolve(name).toFile().list())
                        .sorted()
                        .map(file -> name + "/" + file));
        return Stream.concat(Stream.of("README.md"), others)
                .filter(name -> Stream.of(endings).anyMatch(name::endsWith))
                .map(GuidesTest::read);
    }

    private static String read(String name) {
        return TextFiles.read(ROOT.resolve(name)).replace("\r\n", "\n");
    }
}
