package dev.recipeparse.service.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import dev.recipeparse.service.problem.JsonFaults;
import dev.recipeparse.service.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads a request's JSON body, within the limits on size and depth. */
public final class Bodies {
    private static final Incoming.Limit USUAL = new Incoming.Limit(4 * 1024 * 1024, "");
    private static final int MOST_BYTES_ON_EVENT_LOOP = 32 * 1024;
    /** Each token becomes an object, and no valid body of 4 MB has this many. */
    private static final int MOST_TOKENS = 500_000;
    /** A body is held as bytes, as text and as a tree. */
    private static final int HEAP_FOR_A_BYTE = 8;

    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(JsonFaults.MOST_LEVELS)
                            .maxTokenCount(MOST_TOKENS)
                            .build())
                    .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                    .build())
            .enable(
                    DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY,
                    DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .configure(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES, false)
            .configure(JsonNodeFeature.WRITE_PROPERTIES_SORTED, true);

    private Bodies() {}

    public static Uni<JsonFields> read(Call call) {
        return read(call, USUAL, false, fields -> fields);
    }

    /** The checks of a large body run off the event loop too. */
    public static <T> Uni<T> read(Call call, Function<JsonFields, T> check) {
        return read(call, USUAL, false, check);
    }

    /** For a route whose bodies are larger than usual. */
    public static Uni<JsonFields> readUpTo(Call call, Incoming.Limit limit) {
        return read(call, limit, false, fields -> fields);
    }

    /** For a route whose fields are all optional: no body counts as an empty object. */
    public static Uni<JsonFields> readIfAny(Call call) {
        return read(call, USUAL, true, fields -> fields);
    }

    /** The same text for bodies that differ only in spacing and the order of fields. */
    public static String canonical(JsonNode body) {
        try {
            return JSON.writeValueAsString(body);
        } catch (JsonProcessingException e) {
            throw JsonFaults.of(e);
        }
    }

    public static Problem notJson() {
        return ContentType.unsupported("The Content-Type header must be application/json.");
    }

    private static <T> Uni<T> read(Call call, Incoming.Limit limit, boolean optional, Function<JsonFields, T> check) {
        return Incoming.readWhole(call, limit, HEAP_FOR_A_BYTE).chain(body -> {
            if (optional && body.length() == 0) {
                return Uni.createFrom().item(check.apply(JsonFields.of(JSON.createObjectNode())));
            }
            ContentType type = ContentType.of(call);
            if (!type.isJson() && !type.name().isEmpty()) {
                throw notJson();
            }
            Charset charset = Objects.requireNonNullElse(type.charset(), UTF_8);
            Supplier<T> parse = () -> check.apply(JsonFields.of(parse(BodyText.decode(body.getBytes(), charset))));
            return body.length() > MOST_BYTES_ON_EVENT_LOOP
                    ? call.share().offload(parse)
                    : Uni.createFrom().item(parse);
        });
    }

    private static JsonNode parse(CharBuffer text) {
        try (JsonParser parser = JSON.createParser(text.array(), text.position(), text.remaining())) {
            JsonNode tree = JSON.readTree(parser);
            if (tree == null) {
                throw JsonFaults.malformed(1, 1, "it is empty");
            }
            JsonFaults.requireEnd(parser);
            return tree;
        } catch (JsonProcessingException e) {
            throw JsonFaults.of(e);
        } catch (NumberFormatException e) {
            throw Problem.invalid("The body has a number whose exponent is too large.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
