package dev.recipeparse.kitchen.shopping;

import static java.util.Objects.requireNonNull;

import dev.recipeparse.amount.Unit;
import dev.recipeparse.food.Food;
import dev.recipeparse.food.Lexicon;
import dev.recipeparse.ingredient.EnglishView;
import dev.recipeparse.ingredient.Form;
import dev.recipeparse.ingredient.ParsedIngredient;
import dev.recipeparse.kitchen.FoodFacts;
import dev.recipeparse.kitchen.FoodTable;
import dev.recipeparse.kitchen.Weigher;
import dev.recipeparse.kitchen.Weight;
import dev.recipeparse.kitchen.writing.Phrasing;
import dev.recipeparse.kitchen.writing.UnitChoice;
import dev.recipeparse.kitchen.writing.WordRole;
import dev.recipeparse.text.DataFile;
import dev.recipeparse.text.Tokens;
import dev.recipeparse.text.WordKey;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns what a line asks for into what a shop sells. The facts are in parts.txt and goods.txt. */
final class Goods {
    private static final Map<String, Part> PARTS = new HashMap<>();
    private static final Set<String> SQUEEZED = new HashSet<>();
    private static final Map<String, List<String>> RULES = new HashMap<>();
    private static final Unit GRAM = UnitChoice.unit("g");
    private static final String JUICE = "juice";
    private static final String ZEST = "zest";

    /** @param grams what one whole gives of it; 0 if it is bought as it is when measured */
    private record Part(String whole, String name, double grams) {}

    static {
        for (List<String> row : DataFile.rows(Goods.class, "parts.txt", 4)) {
            PARTS.put(row.get(0), new Part(row.get(1), row.get(2), Double.parseDouble(row.get(3))));
            if (row.get(2).equals(JUICE) || row.get(2).equals(ZEST)) {
                SQUEEZED.add(row.get(1));
            }
        }
        DataFile.rows(Goods.class, "goods.txt", 2).forEach(row -> RULES.put(row.get(0), DataFile.list(row.get(1))));
    }

    private Goods() {}

    static boolean comesFromTheTap(String food) {
        return requireNonNull(RULES.get("tap")).contains(food);
    }

    /** Whether a shopper would take this form anyway, so that it makes no item of its own. */
    static boolean isUsualForm(String id, Form form) {
        Food food = Lexicon.standard().food(id);
        return id.startsWith(form.label())
                || (food != null && requireNonNull(RULES.get(form.label())).contains(food.aisle()));
    }

    /** The cut that ends the name in every one of these lines, if the label lacks it. */
    static Optional<String> cut(List<ParsedIngredient> lines, String label) {
        return requireNonNull(RULES.get("cuts")).stream()
                .filter(cut -> !lines.isEmpty() && !label.contains(cut))
                .filter(cut -> lines.stream().allMatch(line -> endsWith(line.nameText(), cut)))
                .findFirst();
    }

    private static boolean endsWith(@Nullable String name, String word) {
        Tokens tokens = Tokens.of(name == null ? "" : name);
        return tokens.key(tokens.size() - 1) == WordKey.of(word);
    }

    static Demand bought(Demand demand, Phrasing phrasing) {
        Part part = PARTS.get(demand.food());
        if (part != null) {
            return whole(demand, part);
        }
        if (!demand.firstFood()) {
            return demand;
        }
        if (demand.unit() == null && SQUEEZED.contains(demand.food())) {
            return demand.as(
                    demand.food(), demand.quantity(), null, demand.grams(), partsNamed(demand.line(), phrasing));
        }
        return uncooked(demand);
    }

    private static Demand whole(Demand demand, Part part) {
        boolean counted = demand.unit() == null && demand.quantity() > 0;
        if (!counted && (part.grams == 0 || (demand.quantity() > 0 && demand.grams() == 0))) {
            return demand;
        }
        double pieces = counted ? demand.quantity() : demand.grams() / part.grams;
        Weight weight = Weigher.standard().weigh(part.whole, pieces, null, demand.region());
        return demand.as(part.whole, pieces, null, weight == null ? 0 : weight.grams(), Set.of(part.name));
    }

    /** "Juice of 2 limes", "1 lemon, zested". */
    private static Set<String> partsNamed(ParsedIngredient line, Phrasing phrasing) {
        Tokens tokens = Tokens.of(EnglishView.of(line).rawText());
        Set<String> parts = new HashSet<>();
        for (int at = 0; at < tokens.size(); at++) {
            if (phrasing.is(tokens.key(at), WordRole.WHOLE)) {
                return Set.of();
            }
            if (phrasing.is(tokens.key(at), WordRole.JUICE)) {
                parts.add(JUICE);
            } else if (phrasing.is(tokens.key(at), WordRole.ZEST)) {
                parts.add(ZEST);
            }
        }
        return parts;
    }

    /** What swells as it cooks is bought dry. What shrinks, such as prawns, is often bought cooked. */
    private static Demand uncooked(Demand demand) {
        FoodFacts facts = FoodTable.standard().facts(demand.line().boughtFood());
        Double swelling = facts == null ? null : facts.cookedYield();
        if (swelling == null
                || swelling <= 1
                || demand.grams() == 0
                || demand.form() == Form.CANNED
                || demand.has(Unit.Kind.CONTAINER)
                || !Weigher.standard().isCooked(demand.line())) {
            return demand;
        }
        double dry = demand.grams() / swelling;
        return demand.as(demand.food(), dry, GRAM, dry, Set.of());
    }
}
