package dev.recipeparse.cli;

import dev.recipeparse.document.RecipeDocument;
import dev.recipeparse.file.TextLines;
import dev.recipeparse.food.Lexicon;
import dev.recipeparse.ingredient.IngredientParser;
import dev.recipeparse.ingredient.Model;
import dev.recipeparse.ingredient.ParsedIngredient;
import dev.recipeparse.ingredient.Status;
import dev.recipeparse.kitchen.Weigher;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "parse",
        description = "Parses a file or standard input, one ingredient a line. Needs no database and no key.")
final class ParseCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";
    private static final int LINES_TO_DETECT = 50;
    private static final int CHARACTERS_IN_A_BATCH = 16_000;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "UTF-8, UTF-16 or Windows-1252 text. Default: standard input.")
    String file = STANDARD_INPUT;

    @Option(names = "--document", description = "Finds the recipe in a web page or a pasted text, and parses that.")
    boolean document;

    @Mixin
    LanguageOption language = new LanguageOption();

    @ArgGroup
    Format format = new Format();

    static final class Format {
        @Option(names = "--json", description = "Writes one JSON object a line instead of a table.")
        boolean json;

        @Option(names = "--explain", description = "Shows each token's role and the seven steps to the ID.")
        boolean explain;
    }

    private record Line(String text, long number, boolean truncated) {
        static @Nullable Line next(TextLines lines) throws IOException {
            String text = lines.next();
            return text == null ? null : new Line(text, lines.number(), lines.truncated());
        }
    }

    private interface Reading<T> {
        T get() throws IOException;
    }

    @Override
    public Integer call() throws IOException {
        try (InputStream in =
                reading(() -> file.equals(STANDARD_INPUT) ? System.in : Files.newInputStream(Path.of(file)))) {
            return document ? parseDocument(in) : parse(reading(() -> new TextLines(in)));
        } catch (IOException e) {
            // A reader such as head has all it wants.
            if ("Broken pipe".equals(e.getMessage())) {
                return 0;
            }
            throw e;
        }
    }

    private int parseDocument(InputStream in) throws IOException {
        IngredientParser finder = IngredientParser.standard().withLanguage(language.of(List.of()));
        RecipeDocument recipe = reading(() -> DocumentReport.read(in, finder));
        IngredientParser parser = finder.withLanguage(language.of(recipe.ingredients()));
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
        if (format.json) {
            DocumentReport.writeJson(recipe, parser, out);
        } else {
            DocumentReport.writeText(
                    recipe, parser, format.explain ? new ExplainReport(out) : new TableReport(out), out);
        }
        return 0;
    }

    private int parse(TextLines lines) throws IOException {
        // The weights and the lexicon take about as long to load, so they load side by side.
        CompletableFuture<Model> model = CompletableFuture.supplyAsync(Model::standard);
        CompletableFuture<?> table = format.json ? model.thenRunAsync(Weigher::standard) : model;
        Lexicon.standard();
        Deque<Line> opening = new ArrayDeque<>();
        for (Line line; language.isAuto() && opening.size() < LINES_TO_DETECT && (line = Line.next(lines)) != null; ) {
            opening.add(line);
        }
        IngredientParser parser = new IngredientParser(model.join())
                .withLanguage(language.of(opening.stream().map(Line::text).toList()));
        OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16);
        Report report =
                format.json ? new JsonReport(out) : format.explain ? new ExplainReport(out) : new TableReport(out);
        table.join();
        int exitCode = 0;
        List<String> batch = new ArrayList<>();
        int characters = 0;
        for (Line line; (line = opening.isEmpty() ? Line.next(lines) : opening.remove()) != null; ) {
            if (!line.truncated()) {
                batch.add(line.text());
                characters += line.text().length() + 1;
            }
            boolean waiting = !lines.ready();
            if (waiting || line.truncated() || characters > CHARACTERS_IN_A_BATCH) {
                report.parse(parser, batch);
                batch.clear();
                characters = 0;
            }
            if (line.truncated()) {
                System.err.println("recipeparse: Line " + line.number() + " is longer than " + TextLines.LONGEST
                        + " characters, so it was not parsed.");
                report.add(ParsedIngredient.withoutFood(line.text(), Status.UNPROCESSED_LINE, null));
                exitCode = 1;
            }
            if (waiting) {
                report.flush();
            }
        }
        report.parse(parser, batch);
        report.flush();
        if (lines.firstWindowsLine() > 0) {
            System.err.println(
                    "recipeparse: Line " + lines.firstWindowsLine()
                            + " is not UTF-8, so such lines were read as Windows-1252. If letters look wrong, save the file as UTF-8.");
        }
        return exitCode;
    }

    private <T> T reading(Reading<T> step) throws IOException {
        try {
            return step.get();
        } catch (IOException e) {
            throw FileFault.cannotRead(file.equals(STANDARD_INPUT) ? "standard input" : file, e);
        }
    }
}
