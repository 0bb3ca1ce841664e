package org.pencilmark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Function;
import org.pencilmark.api.Tags;
import org.pencilmark.conformance.worker.ProviderException;
import org.pencilmark.datasets.io.InputException;
import org.pencilmark.reports.ReportException;
import org.pencilmark.reports.Shard;
import org.pencilmark.reports.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point, which turns each kind of failure into a message and an exit code. */
@Command(
        name = "pencilmark",
        description = "Tells whether an eigenvalue or complementarity solver is right, and then how fast it is.",
        mixinStandardHelpOptions = true,
        versionProvider = Pencilmark.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        footerHeading = "%nExamples:%n",
        footer = {
            "  pencilmark check",
            "  pencilmark check --provider 'exec:python3 provider.py'",
            "  pencilmark bench --kind lcp",
            "",
            "Exit codes: 0 passed, 1 failed, 2 wrong usage or input, 3 a fault of Pencilmark's own."
        },
        subcommands = {
            CheckCommand.class,
            BenchCommand.class,
            ReportCommand.class,
            CompareCommand.class,
            SolveCommand.class,
            VerifyCommand.class,
            ReproduceCommand.class,
            SelftestCommand.class,
            ListCommand.class,
            ExportCommand.class,
            InitCommand.class,
            SchemaCommand.class,
            CommandLine.HelpCommand.class
        })
public final class Pencilmark {
    static final int PASSED = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int OWN_FAULT = 3;

    private Pencilmark() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            return parser().setOut(out)
                    .setErr(err)
                    .setParameterExceptionHandler((misuse, arguments) -> misuse(misuse))
                    .setExecutionExceptionHandler((failure, command, parsed) -> failure(failure, err))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            err.println("pencilmark: out of memory; raise the heap, as in JAVA_OPTS=-Xmx8g");
            return BAD_INPUT;
        } catch (StackOverflowError | LinkageError | AssertionError e) {
            return failure(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine parser() {
        return new CommandLine(new Pencilmark())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Tags.class, converter(Tags::parse))
                .registerConverter(Shard.class, converter(Shard::parse));
    }

    static String version() {
        return requireNonNullElse(Pencilmark.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** How the user calls this program, for the commands that it suggests. */
    static String launcher() {
        return System.getProperty("pencilmark.command", "pencilmark");
    }

    private static int misuse(ParameterException misuse) {
        CommandLine command = misuse.getCommandLine();
        if (command.getParent() == null
                && misuse.getMessage() != null
                && misuse.getMessage().startsWith("Missing required subcommand")) {
            command.usage(command.getErr());
        } else {
            command.getErr().println("pencilmark: " + misuse.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(misuse, command.getErr());
            command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_INPUT;
    }

    private static int failure(Throwable failure, PrintWriter err) {
        if (failure instanceof InputException
                || failure instanceof ReportException
                || failure instanceof ProviderException) {
            err.println("pencilmark: " + Text.oneLine(String.valueOf(failure.getMessage())));
            return BAD_INPUT;
        }
        err.println(
                "pencilmark: this is a fault of Pencilmark's own; please report it with the command and this trace.");
        failure.printStackTrace(err);
        return OWN_FAULT;
    }

    private static <T> CommandLine.ITypeConverter<T> converter(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (IllegalArgumentException e) {
                throw new CommandLine.TypeConversionException(e.getMessage());
            }
        };
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"pencilmark " + version()};
        }
    }
}
