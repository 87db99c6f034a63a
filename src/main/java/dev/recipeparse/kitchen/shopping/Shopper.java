package dev.recipeparse.kitchen.shopping;

import dev.recipeparse.amount.Amount;
import dev.recipeparse.amount.Unit;
import dev.recipeparse.food.Food;
import dev.recipeparse.food.Lexicon;
import dev.recipeparse.ingredient.Form;
import dev.recipeparse.ingredient.OtherFood;
import dev.recipeparse.ingredient.ParsedIngredient;
import dev.recipeparse.ingredient.Status;
import dev.recipeparse.kitchen.Region;
import dev.recipeparse.kitchen.writing.Measure;
import dev.recipeparse.kitchen.writing.Phrasing;
import dev.recipeparse.kitchen.writing.UnitSystem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes one list of several recipes' lines. It does not depend on their order, but for its sources. Immutable.
 *
 * @param pantry the IDs of foods to leave out
 */
public record Shopper(Set<String> pantry, UnitSystem units, Region region, Phrasing phrasing) {
    private static final String CANNED = "canned ";
    private static final Comparator<ShoppingItem> BY_AISLE = Comparator.comparing(
                    ShoppingItem::aisle, Comparator.nullsLast(Comparator.<String>naturalOrder()))
            .thenComparing(ShoppingItem::label, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(ShoppingItem::optional)
            .thenComparing(ShoppingItem::text)
            .thenComparing(item -> item.food() + " " + item.form());

    /** A recipe's lines, and what to multiply them by. */
    public record Batch(List<ParsedIngredient> lines, double factor) {}

    /** @param form null for the food's usual one */
    private record Key(String food, @Nullable Form form, boolean optional) {}

    /** With an empty pantry and US measures. */
    public static Shopper standard() {
        return new Shopper(Set.of(), UnitSystem.AS_WRITTEN, Region.US, Phrasing.english());
    }

    public List<ShoppingItem> list(List<Batch> recipes) {
        Map<Key, List<Demand>> wanted = new HashMap<>();
        Map<String, List<ShoppingItem.Source>> unread = new HashMap<>();
        for (int recipe = 0; recipe < recipes.size(); recipe++) {
            Batch batch = recipes.get(recipe);
            for (int index = 0; index < batch.lines.size(); index++) {
                ParsedIngredient line = batch.lines.get(index);
                ShoppingItem.Source source = new ShoppingItem.Source(recipe, index);
                if (line.food() != null) {
                    for (Demand demand : demands(line, source, batch.factor)) {
                        wanted.computeIfAbsent(key(demand), key -> new ArrayList<>())
                                .add(demand);
                    }
                } else if (line.status() != Status.HEADING && line.status() != Status.BLANK) {
                    unread.computeIfAbsent(line.rawText().strip(), text -> new ArrayList<>())
                            .add(source);
                }
            }
        }
        List<ShoppingItem> items = new ArrayList<>();
        wanted.forEach((key, demands) -> items.add(item(key, demands)));
        unread.forEach((text, sources) ->
                items.add(new ShoppingItem(null, text, null, null, text, List.of(), null, false, List.of(), sources)));
        items.sort(BY_AISLE);
        return Collections.unmodifiableList(items);
    }

    /** "A and B" buys both. "A or B" buys A, or nothing if the pantry has either. */
    private List<Demand> demands(ParsedIngredient line, ShoppingItem.Source source, double factor) {
        List<Demand> demands = new ArrayList<>(1);
        boolean added = add(demands, Demand.ofFirstFood(line, source, factor, region));
        for (OtherFood other : line.otherFoods()) {
            if (other.relation() == OtherFood.Relation.AND) {
                added = add(demands, Demand.ofOtherFood(line, other, source, factor, region));
            } else if (added && pantry.contains(other.food())) {
                demands.remove(demands.size() - 1);
                added = false;
            }
        }
        return demands;
    }

    private boolean add(List<Demand> demands, Demand asked) {
        Demand bought = Goods.bought(asked, phrasing);
        return !pantry.contains(asked.food())
                && !pantry.contains(bought.food())
                && !Goods.comesFromTheTap(asked.food())
                && demands.add(bought);
    }

    private static Key key(Demand demand) {
        Form form = demand.form();
        boolean usual = form == null || Goods.isUsualForm(demand.food(), form);
        return new Key(demand.food(), usual ? null : form, demand.line().optional());
    }

    private ShoppingItem item(Key key, List<Demand> demands) {
        List<ShoppingItem.Source> sources =
                demands.stream().map(Demand::source).distinct().toList();
        demands.sort(Demand.CANONICAL);
        Food food = Lexicon.standard().food(key.food);
        List<ParsedIngredient> lines =
                demands.stream().filter(Demand::firstFood).map(Demand::line).toList();
        Form form = lines.stream()
                .map(ParsedIngredient::form)
                .filter(Objects::nonNull)
                .sorted()
                .findFirst()
                .orElse(null);
        String aisle = (food == null || key.form != null) && !lines.isEmpty()
                ? lines.get(0).aisle()
                : food == null ? null : food.aisle();
        String label = food != null ? phrasing.label(food) : label(key.food, lines);
        List<List<String>> stated = lines.stream()
                .map(ParsedIngredient::qualifiers)
                .filter(words -> !words.isEmpty())
                .distinct()
                .toList();
        List<String> qualifiers = stated.size() == 1 ? stated.get(0) : List.of();
        Total total = new Total(demands, food, units, region);

        Set<String> words = new LinkedHashSet<>();
        Unit unit = total.measures.isEmpty() ? null : total.measures.get(0).unit();
        boolean packed = unit != null && unit.kind() == Unit.Kind.CONTAINER;
        if (key.form != null && !(key.form == Form.CANNED && packed)) {
            words.add(phrasing.phrase(key.form.label()));
        }
        qualifiers.stream()
                .filter(word -> form == null || !word.equals(form.label()))
                .forEach(words::add);
        String name = label;
        if (packed && label.toLowerCase(Locale.ROOT).startsWith(CANNED)) {
            name = label.substring(CANNED.length());
        } else if (unit == null && !total.measures.isEmpty() && phrasing.local() == null) {
            name += Goods.cut(lines, label).map(cut -> " " + cut).orElse("");
        }
        String text = new ItemText(phrasing)
                .write(total, name, food != null && food.counted(), List.copyOf(words), key.optional);
        return new ShoppingItem(
                key.food, label, form, aisle, text, amounts(total), total.grams, key.optional, qualifiers, sources);
    }

    /** An unknown food is called what a line calls it. */
    private static String label(String id, List<ParsedIngredient> lines) {
        return lines.stream()
                .filter(line -> line.otherFoods().isEmpty())
                .map(ParsedIngredient::nameText)
                .filter(name -> name != null && !name.isBlank())
                .findFirst()
                .orElse(id.replace('_', ' '));
    }

    private static List<Amount> amounts(Total total) {
        if (total.measures.isEmpty()) {
            return List.of();
        }
        Measure first = total.measures.get(0);
        Amount primary = new Amount(first.quantity(), null, first.unit(), Amount.Role.PRIMARY, false);
        return total.each == null ? List.of(primary) : List.of(primary, total.each);
    }
}
