package dev.recipeparse.cli;

import dev.recipeparse.ingredient.IngredientParser;
import dev.recipeparse.ingredient.ParsedIngredient;
import java.io.IOException;
import java.util.List;

/** One of the forms that the parse command writes. */
interface Report {
    void add(ParsedIngredient ingredient) throws IOException;

    void flush() throws IOException;

    /** Parses on every core, and adds in order. */
    default void parse(IngredientParser parser, List<String> lines) throws IOException {
        for (ParsedIngredient line : (lines.size() > 1 ? lines.parallelStream() : lines.stream())
                .map(parser::parse)
                .toList()) {
            add(line);
        }
    }
}
