package org.pencilmark.reports.render;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.pencilmark.reports.OutputFolder;
import org.pencilmark.reports.Overview;
import org.pencilmark.reports.Samples;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.Verdict;
import org.pencilmark.reports.profile.Contest;
import org.pencilmark.reports.profile.Metric;
import org.pencilmark.reports.profile.Profile;

class ReportsTest {
    private static final List<String> NAMES = List.of("best", "<script>", "=1+1", "a_b & 5%", "</script><img src=x>");

    @TempDir
    Path folder;

    private static List<Trial> trials() {
        Random random = new Random(1);
        List<Trial> trials = new ArrayList<>();
        for (int p = 0; p < 40; p++) {
            for (String name : NAMES) {
                trials.add(Samples.trial(name, "p" + p, random.nextInt(8) == 0 ? Verdict.WRONG : Verdict.PASS)
                        .about("hard", p + 1, p % 3 == 0 ? List.of("third") : List.of())
                        .timed("jmh", name.equals("best") ? 0.01 : random.nextInt(20) / 10.0)
                        .build());
            }
        }
        return trials;
    }

    private static List<Contest> contests(List<Trial> trials) {
        return Contest.byKind(trials, Metric.SECONDS, Profile.Options.DEFAULT);
    }

    private Path write() {
        return Reports.write(
                new OutputFolder(folder), new Overview(Samples.results(trials()), List.of()), contests(trials()));
    }

    @Test
    void namesStayTextInEveryFile() throws Exception {
        assertThat(write()).content().doesNotContain("<img", "p/<script>").contains("p/&lt;script&gt;");
        assertThat(folder.resolve("profile.csv"))
                .content()
                .startsWith("solver,tau,fraction\n")
                .contains("\n'=1+1,1.0,")
                .doesNotContain("\n=");
        assertThat(folder.resolve("profile.tex"))
                .content()
                .contains("a\\_b \\& 5\\%", "\\textless{}script\\textgreater{}");
        assertThat(Files.readString(folder.resolve("summary.md")).replaceAll("(?s)```text.*?```", ""))
                .doesNotContain("<script>");
        for (String name : List.of("profile.svg", "junit.xml")) {
            var document = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve(name).toFile());
            assertThat(document.getDocumentElement().getTextContent()).contains(NAMES);
        }
    }

    @Test
    void theLatexCompiles() throws Exception {
        write();
        Process latex = new ProcessBuilder(
                        program("pdflatex").toString(), "-halt-on-error", "-interaction=nonstopmode", "profile.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(latex.getInputStream().readAllBytes(), UTF_8);
        assertThat(latex.waitFor()).as(log).isZero();
    }

    @Test
    void untickingRecomputesTheCurvesAsJavaDoes() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-quic");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox"); // Chromium will not start as root otherwise
        }
        ChromeDriver browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(program("chromedriver"))
                        .build(),
                options);
        try {
            browser.get(write().toUri().toString());
            assertThat(browser.findElements(By.cssSelector("input[name=solver]")))
                    .extracting(box -> box.getDomAttribute("value"))
                    .containsExactlyInAnyOrderElementsOf(NAMES);
            assertCurves(browser, trial -> true);
            browser.findElement(By.cssSelector("input[value=best]")).click();
            assertCurves(browser, trial -> !trial.solver().equals("best"));
            browser.findElement(By.cssSelector("input[value=third]")).click();
            browser.findElement(By.name("bands")).click();
            assertCurves(
                    browser,
                    trial -> !trial.solver().equals("best") && trial.tags().isEmpty());
            assertThat(browser.findElements(By.cssSelector(".profile polygon"))).hasSize(NAMES.size() - 1);
        } finally {
            browser.quit();
        }
    }

    private static void assertCurves(ChromeDriver browser, Predicate<Trial> kept) {
        List<Profile.Curve> expected =
                contests(trials().stream().filter(kept).toList()).get(0).main().curves();
        List<?> shown = (List<?>) browser.executeScript("return contests[0].view.curves.map(steps => steps.flat())");
        assertThat(shown).hasSameSizeAs(expected);
        assertThat(browser.findElements(By.cssSelector(".profile polyline"))).hasSameSizeAs(expected);
        for (int s = 0; s < expected.size(); s++) {
            Profile.Curve curve = expected.get(s);
            assertThat(((List<?>) shown.get(s))
                            .stream()
                                    .mapToDouble(number -> ((Number) number).doubleValue())
                                    .toArray())
                    .containsExactly(
                            IntStream.range(0, 2 * curve.taus().length)
                                    .mapToDouble(k -> (k % 2 == 0 ? curve.taus() : curve.fractions())[k / 2])
                                    .toArray(),
                            within(1e-12));
        }
    }

    private static File program(String name) {
        Optional<File> found = Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .map(path -> new File(path, name))
                .filter(File::canExecute)
                .findFirst();
        Assumptions.assumeTrue(
                found.isPresent() || Boolean.getBoolean("pencilmark.requireRuntimes"), name + " is not installed");
        return found.orElseThrow(() -> new AssertionError(name + " is not installed"));
    }
}
