package dev.recipeparse.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.recipeparse.document.DocumentReader;
import dev.recipeparse.document.Minutes;
import dev.recipeparse.document.RecipeDocument;
import dev.recipeparse.file.TextLines;
import dev.recipeparse.ingredient.IngredientParser;
import dev.recipeparse.ingredient.ParsedIngredient;
import dev.recipeparse.kitchen.Region;
import dev.recipeparse.service.document.DocumentJson;
import dev.recipeparse.service.parse.IngredientJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code parse --document} writes: the recipe in a page or a pasted text, with its lines parsed. */
final class DocumentReport {
    private static final int MOST_CHARACTERS = 16 << 20;

    private DocumentReport() {}

    static RecipeDocument read(InputStream in, IngredientParser parser) throws IOException {
        TextLines lines = new TextLines(in, null, MOST_CHARACTERS);
        StringBuilder whole = new StringBuilder();
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (whole.append(line).append('\n').length() > MOST_CHARACTERS) {
                throw new IOException("it is larger than " + (MOST_CHARACTERS >> 20) + " MB");
            }
        }
        String text = whole.toString();
        DocumentReader reader = new DocumentReader(parser);
        try {
            return (DocumentReader.isHtml(text) ? reader.readHtml(text) : reader.readText(text))
                    .orElseThrow(() -> new IOException("no recipe was found in it"));
        } catch (DocumentReader.TooLarge past) {
            throw new IOException("it has too many tags or lines", past);
        }
    }

    /** One object, with the fields that the API has for a document. */
    static void writeJson(RecipeDocument recipe, IngredientParser parser, OutputStream stream) throws IOException {
        try (JsonGenerator out = new ObjectMapper().createGenerator(stream)) {
            out.writeStartObject();
            out.writeObjectField("recipe", DocumentJson.of(recipe));
            out.writeArrayFieldStart("parsed_ingredients");
            IngredientJson json = new IngredientJson(out, Region.of(parser.language()));
            for (ParsedIngredient line : parser.parse(recipe.ingredients())) {
                json.write(line, List.of());
            }
            out.writeEndArray();
            out.writeEndObject();
            out.writeRaw('\n');
        }
    }

    static void writeText(RecipeDocument recipe, IngredientParser parser, Report lines, OutputStream out)
            throws IOException {
        String facts = Stream.of(
                        recipe.yield() == null ? "" : "Yield: " + recipe.yield(),
                        recipe.totalMinutes() == null ? "" : "Time: " + Minutes.write(recipe.totalMinutes()))
                .filter(fact -> !fact.isEmpty())
                .map(fact -> Display.text(fact) + "\n")
                .collect(Collectors.joining());
        out.write((Display.text(recipe.title()) + "\n" + facts + "\n").getBytes(UTF_8));
        lines.parse(parser, recipe.ingredients());
        lines.flush();
        int number = 0;
        for (String step : recipe.steps()) {
            String text = step.startsWith("HEAD:") ? step.substring("HEAD:".length()) + ":" : ++number + ". " + step;
            out.write(("\n" + Display.text(text) + "\n").getBytes(UTF_8));
        }
        out.flush();
    }
}
