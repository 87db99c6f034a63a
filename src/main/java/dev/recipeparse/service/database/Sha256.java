package dev.recipeparse.service.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Hashes as the tables hold them: 64 hexadecimal digits. */
public final class Sha256 {
    private Sha256() {}

    public static String of(String text) {
        return HexFormat.of().formatHex(digest().digest(text.getBytes(UTF_8)));
    }

    /** No two lists share their bytes: each text goes in after its length, as UTF-16, which keeps lone surrogates. */
    public static String of(List<String> texts) {
        MessageDigest digest = digest();
        for (String text : texts) {
            ByteBuffer bytes =
                    ByteBuffer.allocate(Integer.BYTES + 2 * text.length()).putInt(text.length());
            // An array is copied in one step, and a string one character at a time.
            bytes.asCharBuffer().put(text.toCharArray());
            digest.update(bytes.rewind());
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java platform has SHA-256", e);
        }
    }
}
