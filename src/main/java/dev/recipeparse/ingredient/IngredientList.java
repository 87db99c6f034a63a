package dev.recipeparse.ingredient;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a line owes to the lines around it: its section, and a name that no other line has. */
final class IngredientList {
    private IngredientList() {}

    static List<ParsedIngredient> of(List<ParsedIngredient> lines) {
        // A suffixed name must not take one that a later line has by right, such as a pinned "butter_2".
        Set<@Nullable String> taken = new HashSet<>();
        Map<String, Integer> lastSuffix = new HashMap<>();
        List<ParsedIngredient> list = new ArrayList<>(lines.size());
        String section = null;
        for (ParsedIngredient line : lines) {
            if (line.status() == Status.HEADING) {
                section = line.section();
            }
            String food = line.food();
            String name = food;
            if (food != null && lastSuffix.putIfAbsent(food, 1) != null) {
                if (taken.isEmpty()) {
                    lines.forEach(other -> taken.add(other.food()));
                }
                do {
                    name = food + "_" + lastSuffix.merge(food, 1, Integer::sum);
                } while (!taken.add(name));
            }
            list.add(line.inList(name, section));
        }
        return Collections.unmodifiableList(list);
    }
}
