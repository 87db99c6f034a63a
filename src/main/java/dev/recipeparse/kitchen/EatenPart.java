package dev.recipeparse.kitchen;

import dev.recipeparse.amount.Unit;
import dev.recipeparse.ingredient.ParsedIngredient;
import dev.recipeparse.ingredient.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How much of a line's first food reaches the plate, and what was assumed on the way. */
final class EatenPart {
    /** Of a can's contents, what is left once drained. */
    private static final double USUAL_DRAINED = 0.62;
    /** Less fat than this stays in the pan's food. */
    private static final double SHALLOW_FAT = 60;
    /** More oil than this, about two cups, is a bath to fry in unless the recipe is very large. */
    private static final double DEEP_FAT = 400;
    /** Fried food takes up about this share of its weight. */
    private static final double FAT_TAKEN_UP = 0.08;
    /** Units that count whole things, with their peel or bone. A slice or a fillet has none. */
    private static final Set<String> WHOLE_UNITS = Set.of(
            "unit", "piece", "head", "bulb", "bunch", "ear", "clove", "stalk", "rib", "rack", "slab", "leaf", "spear",
            "stick");

    private final List<String> notes = new ArrayList<>();
    private @Nullable UsdaFood usda;
    private @Nullable Double grams;
    private Nutrients nutrients = Nutrients.UNKNOWN;
    private boolean counted;

    private EatenPart() {}

    static EatenPart of(ParsedIngredient line, @Nullable FoodFacts food, @Nullable Weight weight, Method method) {
        EatenPart part = new EatenPart();
        if (line.status() == Status.HEADING || line.status() == Status.BLANK) {
            part.counted = true;
        } else if (food == null) {
            part.notes.add(line.food() == null ? "The line could not be read." : "The food is not known.");
        } else if (food.traits().containsKey("inedible")) {
            part.counted = true;
            part.grams = 0.0;
            part.notes.add("Not eaten.");
        } else {
            part.count(line, food, weight, method);
        }
        return part;
    }

    /** The share that is left without peel, core, shell or bone. */
    static double edibleShare(FoodFacts food, Wording wording, Weight weight, @Nullable Unit unit) {
        boolean prepared = switch (weight.basis()) {
            case DENSITY -> true;
            case PACK -> !food.traits().containsKey("bone");
            case PIECE -> unit != null && !WHOLE_UNITS.contains(unit.id());
            case STATED ->
                wording.leads(Cue.TRIMMED)
                        || wording.leads(Cue.COOKED)
                        || (wording.says(Cue.FROZEN) && !food.traits().containsKey("bone"));
        };
        Double bone = food.traits().get("bone");
        if (prepared
                || wording.says(Cue.CANNED)
                || (bone != null && wording.says(Cue.BONELESS) && !wording.says(Cue.BONE_IN))) {
            return 1;
        }
        return bone != null && wording.says(Cue.BONE_IN) ? 1 - bone / 100 : food.edibleShare();
    }

    @Nullable
    UsdaFood usda() {
        return usda;
    }

    @Nullable
    Double grams() {
        return grams;
    }

    Nutrients nutrients() {
        return nutrients;
    }

    /** False if the line has a food that adds nothing, for lack of an amount or a figure. */
    boolean counted() {
        return counted;
    }

    @Nullable
    String note() {
        return notes.isEmpty() ? null : String.join(" ", notes);
    }

    private void count(ParsedIngredient line, FoodFacts plain, @Nullable Weight weight, Method method) {
        Wording wording = Wording.of(line);
        FoodFacts food = plain.in(wording);
        usda = food.usda();
        if (line.probableFood() != null) {
            notes.add("Taken for " + line.probableFood() + ".");
        }
        if (weight == null) {
            notes.add(line.amounts().isEmpty() ? "No amount is given." : "The weight of this amount is not known.");
            return;
        }
        double eaten = weight.grams();
        eaten = keep(eaten, edibleShare(food, wording, weight, line.unit()), "Without peel, bone or other refuse");
        eaten = keep(eaten, drainedShare(food, wording, weight, line.unit()), "Drained");
        eaten = afterUse(eaten, line, food, method);
        FoodFacts rendered =
                food.traits().containsKey("renders") ? food.states().get(Cue.COOKED.label) : null;
        if (rendered != null && (CueWords.in(line.preparation()) & Cue.COOKED.bit) != 0) {
            eaten = keep(eaten, food.traits().getOrDefault("yield", 1.0), "Cooked, without the fat that runs out");
            food = rendered;
            usda = rendered.usda();
        }
        grams = eaten;
        counted = !food.nutrients().isUnknown();
        nutrients = food.nutrients().times(eaten / rawToCooked(plain, food, wording) / 100);
        if (!counted) {
            notes.add("The food's nutrients are not known.");
        } else if (food.estimate()) {
            notes.add(
                    food.usda() != null
                            ? "The nutrients are an estimate."
                            : "The nutrients are an estimate of energy, protein, fat, carbohydrate and salt alone, so other totals may be low.");
        }
        if (line.optional()) {
            notes.add("Optional, and counted.");
        }
    }

    /** Where the table has only the raw food, a cooked weight stands for more or less of that. */
    private double rawToCooked(FoodFacts plain, FoodFacts food, Wording wording) {
        Double cookedYield = food.cookedYield();
        if (cookedYield == null || !wording.says(Cue.COOKED)) {
            return 1;
        }
        notes.add("Measured cooked.");
        return plain.states().containsKey(Cue.COOKED.label) ? 1 : cookedYield;
    }

    private static double drainedShare(FoodFacts food, Wording wording, Weight weight, @Nullable Unit unit) {
        boolean inContainer = wording.says(Cue.CANNED)
                || (unit != null && unit.kind() == Unit.Kind.CONTAINER && wording.says(Cue.DRAINED));
        boolean measuredOut = unit != null && unit.kind() == Unit.Kind.VOLUME;
        if (!inContainer
                || measuredOut
                || weight.basis() == Weight.Basis.PIECE
                || (wording.leads(Cue.DRAINED) && unit != null && unit.isMeasure())) {
            return 1;
        }
        // A food with a share of its own has the figures of its solids, and its liquid adds next to nothing.
        Double solids = food.traits().get("drained");
        return solids != null
                ? solids / 100
                : wording.says(Cue.DRAINED) && !wording.says(Cue.UNDRAINED) ? USUAL_DRAINED : 1;
    }

    private double afterUse(double grams, ParsedIngredient line, FoodFacts food, Method method) {
        long own = CueWords.in(line.purpose()) | CueWords.in(line.comment()) | CueWords.in(line.preparation());
        Wording use = new Wording(own, own | CueWords.in(line.section()));
        // "1 cup flour, plus more for dusting" says nothing of the cup.
        boolean all = !use.says(Cue.MORE);
        if (food.traits().containsKey("frying") && grams > SHALLOW_FAT) {
            boolean fried = (all && (use.says(Cue.FRYING) || use.says(Cue.DEEP_FRYING)))
                    || (grams > DEEP_FAT / 2 && method.says(Cue.DEEP_FRYING))
                    || (grams > DEEP_FAT
                            && grams > method.grams() / 4
                            && method.cues() == 0
                            && food.traits().getOrDefault("frying", 0.0) > 1);
            if (fried) {
                double takenUp = Math.max(SHALLOW_FAT / 2, FAT_TAKEN_UP * (method.grams() - grams));
                return keep(grams, Math.min(takenUp / grams, 0.75), "Frying fat");
            }
        }
        if (!all || food.traits().containsKey("soaks")) {
            return grams;
        }
        if (use.leads(Cue.BOILING) || use.says(Cue.BRINE)) {
            return keep(grams, 0.1, "Mostly poured away");
        }
        if (use.says(Cue.MARINADE) && method.says(Cue.DISCARDED)) {
            return keep(grams, 0.3, "A marinade that is left behind");
        }
        return use.leads(Cue.COATING) ? keep(grams, 0.5, "For coating") : grams;
    }

    private double keep(double grams, double share, String reason) {
        if (share < 1) {
            notes.add(reason + ": " + Math.round(share * 100) + "% is counted.");
        }
        return grams * share;
    }
}
