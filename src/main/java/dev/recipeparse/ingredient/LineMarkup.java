package dev.recipeparse.ingredient;

import dev.recipeparse.text.Tokens;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a caller may add to a line: a link after two bars, and a pinned ID as in {text|id}.
 *
 * @param text the line up to its link, with a pin's marks made invisible so that no offset moves
 * @param pinStart where the pinned text starts, if there is a pin
 */
record LineMarkup(
        String text, @Nullable String link, @Nullable String pin, int pinStart, int pinEnd) {
    static final LineMarkup NONE = new LineMarkup("", null, null, 0, 0);

    private static final Pattern PIN = Pattern.compile("\\{([^{}|]*+)\\|([^{}|]*+)}");
    private static final Pattern MARKDOWN_LINK = Pattern.compile("\\[([^\\[\\]]++)]\\(https?://[^\\s()\\[]*+\\)");
    private static final Pattern ADDRESS = Pattern.compile("(?<![\\p{L}\\p{N}])(?:https?://|www\\.)[^\\s()\\[\\]]++");
    private static final String INVISIBLE = "\u200b";

    static LineMarkup of(String written) {
        String line = withoutMarkdownLinks(written);
        if (line.indexOf('|') < 0) {
            return new LineMarkup(line, null, null, 0, 0);
        }
        int bars = line.indexOf("||");
        String text = bars < 0 ? line : line.substring(0, bars);
        String link = bars < 0 || line.substring(bars + 2).isBlank()
                ? null
                : line.substring(bars + 2).strip();
        Matcher pin = PIN.matcher(text);
        if (!pin.find() || pin.group(2).isBlank()) {
            return new LineMarkup(text, link, null, 0, 0);
        }
        String masked = text.substring(0, pin.start())
                + ' '
                + pin.group(1)
                + INVISIBLE.repeat(pin.end() - pin.end(1) - 1)
                + ' '
                + text.substring(pin.end());
        return new LineMarkup(masked, link, pin.group(2).strip(), pin.start(1), pin.end(1));
    }

    /** Only a link's words are read, or those of its address would be taken for foods. */
    private static String withoutMarkdownLinks(String line) {
        if (!line.contains("](http")) {
            return line;
        }
        return MARKDOWN_LINK
                .matcher(line)
                .replaceAll(link -> Matcher.quoteReplacement(
                        INVISIBLE + link.group(1) + INVISIBLE.repeat(link.end() - link.end(1))));
    }

    /** The tokens of web addresses, whose words and numbers say nothing of the food. */
    BitSet addresses(Tokens tokens) {
        BitSet found = new BitSet(0);
        if (text.contains("://") || text.contains("www.")) {
            int at = 0;
            for (Matcher address = ADDRESS.matcher(text); address.find(); ) {
                for (; at < tokens.size() && tokens.sourceStart(at) < address.end(); at++) {
                    found.set(at, tokens.sourceStart(at) >= address.start());
                }
            }
        }
        return found;
    }

    boolean pins(Tokens tokens, int index) {
        return tokens.sourceStart(index) >= pinStart && tokens.sourceEnd(index) <= pinEnd;
    }
}
