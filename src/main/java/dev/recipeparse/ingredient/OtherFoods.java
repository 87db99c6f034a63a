package dev.recipeparse.ingredient;

import dev.recipeparse.amount.Amount;
import dev.recipeparse.food.CanonicalIds;
import dev.recipeparse.food.Guess;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers the foods that a line names after its first, each once. */
final class OtherFoods {
    static final int MOST = 12;

    private final CanonicalIds ids;
    private List<OtherFood> foods = List.of();
    private boolean unknown;

    OtherFoods(CanonicalIds ids) {
        this.ids = ids;
    }

    void add(NamedFoods.Named food, OtherFood.Relation relation, @Nullable Amount amount, String firstId) {
        String id = food.identity().id();
        if (id.isEmpty()
                || id.equals(firstId)
                || foods.size() == MOST
                || ids(relation).contains(id)) {
            return;
        }
        Guess guess = food.identity().recognized() ? null : ids.guess(food.words());
        unknown |= !food.identity().recognized();
        foods = foods.isEmpty() ? new ArrayList<>() : foods;
        foods.add(new OtherFood(
                id,
                relation,
                amount == null ? null : amount.quantity(),
                amount == null ? null : amount.quantityMax(),
                amount == null ? null : amount.unit(),
                guess == null ? null : guess.food().id()));
    }

    List<OtherFood> all() {
        return List.copyOf(foods);
    }

    List<String> ids(OtherFood.Relation relation) {
        return idsOf(foods, relation);
    }

    static List<String> idsOf(List<OtherFood> foods, OtherFood.Relation relation) {
        if (foods.isEmpty()) {
            return List.of();
        }
        List<String> ids = new ArrayList<>();
        for (OtherFood food : foods) {
            if (food.relation() == relation) {
                ids.add(food.food());
            }
        }
        return List.copyOf(ids);
    }

    boolean hasUnknown() {
        return unknown;
    }
}
