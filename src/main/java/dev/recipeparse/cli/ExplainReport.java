package dev.recipeparse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.recipeparse.amount.Amount;
import dev.recipeparse.food.IdSteps;
import dev.recipeparse.ingredient.Explanation;
import dev.recipeparse.ingredient.IngredientParser;
import dev.recipeparse.ingredient.OtherFood;
import dev.recipeparse.ingredient.ParsedIngredient;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Each stage's work on a line, so that a wrong parse can be traced to the stage that caused it. */
final class ExplainReport implements Report {
    private final Writer out;

    ExplainReport(OutputStream stream) {
        out = new OutputStreamWriter(stream, UTF_8);
    }

    @Override
    public void parse(IngredientParser parser, List<String> lines) throws IOException {
        for (String line : lines) {
            write(parser.explain(line));
        }
    }

    @Override
    public void add(ParsedIngredient ingredient) throws IOException {
        write(new Explanation(ingredient, List.of(), List.of(), List.of()));
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    private void write(Explanation explanation) throws IOException {
        ParsedIngredient line = explanation.ingredient();
        out.write(Display.text(line.rawText()) + "\n");
        heading("Tokens", explanation.tokens());
        for (Explanation.TaggedToken token : explanation.tokens()) {
            String lexicon = token.lexicon().isEmpty() ? "" : "lexicon: " + token.lexicon();
            row(token.text(), Display.padded(token.role().label(), 14) + lexicon);
        }
        heading("Amounts", line.amounts());
        for (Amount amount : line.amounts()) {
            row(amount.role().name().toLowerCase(Locale.ROOT), Display.amount(amount));
        }
        heading("ID", explanation.idSteps());
        int number = 1;
        for (IdSteps.Step step : explanation.idSteps()) {
            row(number++ + " " + step.name(), step.result());
        }
        out.write("  Result\n");
        row("status", line.status().name());
        row("food", line.food());
        row("probable food", line.probableFood());
        row("form", line.form() == null ? null : line.form().label());
        row("qualifiers", String.join(", ", line.qualifiers()));
        row("also", others(line, OtherFood.Relation.AND));
        row("alternatives", others(line, OtherFood.Relation.OR));
        row("section", line.section());
        row("flags", Display.flags(line));
        row("certainty", Double.toString(line.certainty()));
        out.write("\n");
    }

    private static String others(ParsedIngredient line, OtherFood.Relation relation) {
        return String.join(
                ", ",
                line.otherFoods().stream()
                        .filter(other -> other.relation() == relation)
                        .map(ExplainReport::other)
                        .toList());
    }

    private static String other(OtherFood other) {
        Amount amount = new Amount(other.quantity(), other.quantityMax(), other.unit(), Amount.Role.PRIMARY, false);
        return other.quantity() == null ? other.food() : other.food() + " (" + Display.amount(amount) + ")";
    }

    private void heading(String title, List<?> rows) throws IOException {
        out.write(rows.isEmpty() ? "" : "  " + title + "\n");
    }

    private void row(String label, @Nullable String value) throws IOException {
        if (value != null && !value.isEmpty()) {
            out.write(("    " + Display.padded(Display.text(label), 29) + Display.text(value)).stripTrailing() + "\n");
        }
    }
}
