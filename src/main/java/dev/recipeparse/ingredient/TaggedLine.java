package dev.recipeparse.ingredient;

import static java.util.Objects.requireNonNull;

import dev.recipeparse.amount.Numerals;
import dev.recipeparse.amount.Units;
import dev.recipeparse.food.CanonicalIds;
import dev.recipeparse.food.FoodWords;
import dev.recipeparse.tagger.Lattice;
import dev.recipeparse.tagger.Role;
import dev.recipeparse.tagger.Tagger;
import dev.recipeparse.text.Token;
import dev.recipeparse.text.Tokens;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line's tokens with their roles: what the grammars read. */
final class TaggedLine {
    private static final long FOOD_WORDS =
            GrammarWord.PART.bit() | GrammarWord.EGG_PART.bit() | GrammarWord.SEASONING.bit();
    private static final int ASIDE = Role.COMMENT.bit() | Role.PREPARATION.bit() | Role.PURPOSE.bit();

    final FoodWords words;
    final Tokens tokens;
    private final @Nullable Lattice lattice;
    final int size;

    /** The first token of the name; {@code size} if there is none. */
    final int nameStart;

    private final Role[] roles;
    private final long[] classes;
    private final boolean[] partOfAmount;

    /** The stretches that are read on their own. */
    final List<FurtherClause> clauses;

    private final @Nullable Tagger tagger;
    private final @Nullable Role[] amountRoles;

    TaggedLine(FoodWords words, Tagger tagger, LineMarkup markup) {
        this(words, tagger, markup, true);
    }

    /** A line whose roles were given by rules. */
    TaggedLine(FoodWords words, Role[] roles) {
        this.words = words;
        this.roles = roles;
        tokens = words.tokens();
        size = tokens.size();
        partOfAmount = new boolean[size];
        classes = new long[size];
        Arrays.setAll(classes, i -> GrammarWord.classesOf(tokens.key(i)));
        tagger = null;
        lattice = null;
        clauses = List.of();
        amountRoles = new Role[0];
        nameStart = firstName(roles);
    }

    private TaggedLine(FoodWords words, Tagger tagger, LineMarkup markup, boolean whole) {
        this.tagger = tagger;
        this.words = words;
        tokens = words.tokens();
        size = tokens.size();
        partOfAmount = new boolean[size];
        classes = new long[size];
        for (int i = 0; i < size; i++) {
            classes[i] = GrammarWord.classesOf(tokens.key(i));
        }
        lattice = tagger.score(words);
        BitSet addresses = markup.addresses(tokens);
        for (int i = addresses.nextSetBit(0); i >= 0; i = addresses.nextSetBit(i + 1)) {
            lattice.allow(i, Role.COMMENT.bit());
        }
        if (markup.pin() != null) {
            for (int i = 0; i < size; i++) {
                lattice.allow(i, markup.pins(tokens, i) ? Role.NAME.bit() : ~Role.NAME.bit());
            }
        }
        Role[] decoded = lattice.decode();
        if (markup.pin() == null && firstName(decoded) == size && requireName()) {
            decoded = lattice.decode();
        }
        clauses = whole && markup.pin() == null ? FurtherClause.find(this, firstName(decoded)) : List.of();
        amountRoles = new Role[clauses.isEmpty() ? 0 : size];
        roles = setAside(decoded) ? lattice.decode() : decoded;
        nameStart = firstName(roles);
    }

    /** One of {@link #clauses} as a line of its own. */
    TaggedLine read(FurtherClause clause, CanonicalIds ids) {
        return new TaggedLine(
                ids.read(tokens.slice(clause.from(), clause.to())), requireNonNull(tagger), LineMarkup.NONE, false);
    }

    /** Notes where a clause has its amounts, so that the spans show them though the clause is a comment. */
    void showAmounts(FurtherClause clause, TaggedLine read) {
        for (int i = 0; i < read.size; i++) {
            amountRoles[clause.from() + i] = read.is(i, Role.QUANTITY) || read.is(i, Role.UNIT) ? read.role(i) : null;
        }
    }

    Role spanRole(int index) {
        Role shown = amountRoles.length == 0 ? null : amountRoles[index];
        return shown != null ? shown : roles[index];
    }

    /** Keeps the first food's name and amounts out of the further clauses. Returns whether any role must change. */
    private boolean setAside(Role[] decoded) {
        boolean changed = false;
        for (FurtherClause clause : clauses) {
            if (namesFood(clause) || clause.kind() != FurtherClause.Kind.OR) {
                for (int i = clause.opening(); i < clause.to(); i++) {
                    lattice().allow(i, ASIDE);
                    changed |= (decoded[i].bit() & ASIDE) == 0;
                }
            }
        }
        return changed;
    }

    private boolean namesFood(FurtherClause clause) {
        for (int i = clause.from(); i < clause.to(); i++) {
            if (words.place(i) != FoodWords.Place.OUTSIDE && !Units.isUnitWord(tokens.key(i))) {
                return true;
            }
        }
        return false;
    }

    /** Only a line that the tagger read has one. */
    Lattice lattice() {
        return requireNonNull(lattice);
    }

    Role role(int index) {
        return roles[index];
    }

    boolean is(int index, Role role) {
        return index >= 0 && index < size && roles[index] == role;
    }

    boolean has(Role role) {
        return Arrays.asList(roles).contains(role);
    }

    boolean is(int index, GrammarWord wordClass) {
        return index >= 0 && index < size && (classes[index] & wordClass.bit()) != 0;
    }

    /** Notes that the amount grammar has read these tokens, so that an "of" or a "plus" is no comment. */
    void claimForAmount(int from, int to) {
        for (int i = from; i < to; i++) {
            partOfAmount[i] = true;
        }
    }

    boolean isPartOfAmount(int index) {
        return partOfAmount[index];
    }

    private int firstName(Role[] decoded) {
        int first = 0;
        while (first < size && decoded[first] != Role.NAME) {
            first++;
        }
        return first;
    }

    /** An ingredient has a name, so the word likeliest to be one must be, if any word can. */
    private boolean requireName() {
        int likeliest = -1;
        for (int i = 0; i < size; i++) {
            Token token = tokens.get(i);
            boolean food = words.place(i) != FoodWords.Place.OUTSIDE;
            boolean plainWord = token.kind() == Token.Kind.WORD
                    && (classes[i] & ~FOOD_WORDS) == 0
                    && words.filler(i) == null
                    && !Units.isUnitWord(token.key())
                    && !Numerals.isNumber(token);
            if ((food || plainWord)
                    && (likeliest < 0 || lattice().fit(i, Role.NAME) > lattice().fit(likeliest, Role.NAME))) {
                likeliest = i;
            }
        }
        if (likeliest >= 0) {
            lattice().allow(likeliest, Role.NAME.bit());
        }
        return likeliest >= 0;
    }
}
