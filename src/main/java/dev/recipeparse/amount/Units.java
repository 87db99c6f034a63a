package dev.recipeparse.amount;

import static java.util.Objects.requireNonNull;

import dev.recipeparse.text.DataFile;
import dev.recipeparse.text.NearWords;
import dev.recipeparse.text.Phrases;
import dev.recipeparse.text.Token;
import dev.recipeparse.text.Tokens;
import dev.recipeparse.text.WordKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds units in any spelling. They are listed in units.txt. */
public final class Units {
    private static final Phrases<Unit> SPELLINGS = new Phrases<>();
    private static final long LETTER_T = WordKey.of("t");
    private static final long TABLESPOON = WordKey.of("tbsp");

    private static final NearWords MEASURES = new NearWords();

    private static final List<Unit> ALL = new ArrayList<>();
    private static final Map<String, List<String>> SPELLINGS_BY_ID = new HashMap<>();

    static {
        for (List<String> row : DataFile.rows(Units.class, "units.txt", 6)) {
            Unit unit = new Unit(
                    row.get(0),
                    Unit.Kind.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                    row.get(2).equals("metric"),
                    row.get(3).isEmpty() ? Fraction.ONE : requireNonNull(Numerals.parse(row.get(3))),
                    Long.parseLong(row.get(4)));
            add(unit.id(), unit);
            ALL.add(unit);
            SPELLINGS_BY_ID.put(unit.id(), List.copyOf(DataFile.list(row.get(5))));
            DataFile.list(row.get(5)).forEach(spelling -> add(spelling, unit));
        }
    }

    private Units() {}

    /** Every unit, kind by kind. */
    public static List<Unit> all() {
        return List.copyOf(ALL);
    }

    /** A unit's English spellings, besides its ID. */
    public static List<String> spellings(Unit unit) {
        return SPELLINGS_BY_ID.getOrDefault(unit.id(), List.of());
    }

    /** The longest unit that starts at this token. */
    public static Phrases.@Nullable Node<Unit> at(Tokens tokens, int index) {
        Token first = tokens.get(index);
        // Cooks write T for a tablespoon and t for a teaspoon.
        long key = first.key() == LETTER_T && first.capitalised() ? TABLESPOON : first.key();
        Phrases.Node<Unit> one = SPELLINGS.next(SPELLINGS.root(), key);
        if (one == null) {
            return null;
        }
        Phrases.Node<Unit> two = SPELLINGS.next(one, tokens.key(index + 1));
        return two != null ? two : one.value() != null ? one : null;
    }

    /** The unit with this ID or spelling. */
    public static @Nullable Unit named(String spelling) {
        Tokens tokens = Tokens.of(spelling);
        Phrases.Node<Unit> found = tokens.size() == 0 ? null : at(tokens, 0);
        return found == null || found.length() < tokens.size() ? null : found.value();
    }

    /** Whether a unit's name is, or starts with, this word. */
    public static boolean isUnitWord(long key) {
        return SPELLINGS.next(SPELLINGS.root(), key) != null;
    }

    /** The measure's spelling that a mistyped word stands for, such as "teaspoon" for "teaspon". */
    public static @Nullable String meantBy(String word) {
        String singular = word.endsWith("s") ? word.substring(0, word.length() - 1) : word;
        List<String> near = singular.length() < 4
                ? List.of()
                : MEASURES.near(singular, singular.length() > 6 ? 2 : singular.length() > 4 ? 1 : 0.5);
        return near.isEmpty() ? null : near.get(0);
    }

    private static void add(String spelling, Unit unit) {
        if (unit.isMeasure()) {
            MEASURES.add(spelling);
        }
        long[] words =
                Arrays.stream(spelling.split("[ _]", -1)).mapToLong(WordKey::of).toArray();
        Unit other = SPELLINGS.putIfAbsent(words, unit);
        if (other != null && !other.id().equals(unit.id())) {
            throw new IllegalStateException(spelling + " spells both " + other.id() + " and " + unit.id());
        }
    }
}
