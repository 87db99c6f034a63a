package dev.recipeparse.cli;

import static java.util.Objects.requireNonNull;

import dev.recipeparse.text.DataFile;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line. */
@QuarkusMain
@Command(
        name = "recipeparse",
        description =
                "Turns ingredient lines into amounts, canonical food IDs and preparations. With no command, serves.",
        subcommands = {
            ServeCommand.class,
            ParseCommand.class,
            ScaleCommand.class,
            NutritionCommand.class,
            ShoppingListCommand.class,
            ImportCommand.class,
            DoctorCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            TrainCommand.class,
            UsdaTableCommand.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Shows the version.")
    boolean version;

    /** The program with only the command that is asked for, since reading every command's options takes a while. */
    @Command(name = "recipeparse")
    static final class OneCommand {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                scope = CommandLine.ScopeType.INHERIT,
                description = "Shows this help.")
        boolean help;
    }

    /** Not a lambda: one would keep picocli's interface out of the shared classes, and finding it then opens every jar. */
    private static final class Complaint implements CommandLine.IExecutionExceptionHandler {
        @Override
        public int handleExecutionException(Exception failure, CommandLine command, CommandLine.ParseResult parsed)
                throws Exception {
            if (!(failure instanceof IOException)) {
                throw failure;
            }
            command.getErr().println("recipeparse: " + failure.getMessage());
            return 1;
        }
    }

    public static void main(String[] given) {
        String[] arguments = given.length == 0 ? new String[] {"serve"} : given;
        EarlyLoading.startFor(arguments[0]);
        System.exit(commandLine(arguments[0])
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler(new Complaint())
                .execute(arguments));
    }

    private static CommandLine commandLine(String first) {
        // No option takes a date or an SQL type, and each converter loads classes.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        // Nor is any a Groovy closure, and looking for that class opens every jar.
        System.setProperty("picocli.disable.closures", "true");
        for (Class<?> command :
                requireNonNull(Main.class.getAnnotation(Command.class)).subcommands()) {
            if (requireNonNull(command.getAnnotation(Command.class)).name().equals(first)) {
                return new CommandLine(new OneCommand()).addSubcommand(command);
            }
        }
        CommandLine all = new CommandLine(new Main());
        all.getCommandSpec()
                .version("RecipeParse "
                        + DataFile.lines(Main.class, "version.txt").get(0));
        return all;
    }
}
