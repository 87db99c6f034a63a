package dev.recipeparse.service.http;

import dev.recipeparse.file.WideText;
import dev.recipeparse.service.problem.JsonFaults;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** A body's bytes as text. Bytes that the charset does not have are refused, never replaced. */
final class BodyText {
    private BodyText() {}

    /** The text, between the position and the limit of a buffer that has an array. */
    static CharBuffer decode(byte[] bytes, Charset declared) {
        Charset charset = WideText.charset(bytes).orElse(declared);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        boolean broken =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
        text.flip();
        if (broken) {
            String read = text.toString();
            long line = 1 + read.chars().filter(c -> c == '\n').count();
            throw JsonFaults.malformed(
                    line, read.length() - read.lastIndexOf('\n'), "the bytes there are not " + charset.name());
        }
        return text.hasRemaining() && text.get(0) == '\ufeff' ? text.position(1) : text;
    }
}
