package dev.recipeparse.tagger;

import dev.recipeparse.text.Gap;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;

/**
 * The trained weights of a linear-chain CRF, in 256ths. Each feature has a weight for each role, and each kind of gap
 * has a weight for each pair of roles on its two sides.
 */
public final class Weights {
    public static final int SCALE = 256;
    public static final int GAPS = Gap.values().length;
    public static final int TRANSITIONS = GAPS * Role.COUNT * Role.COUNT;
    /** Keeps the sum of a token's weights inside 16 bits. */
    public static final int LARGEST = Short.MAX_VALUE / Features.MOST;

    private static final int MAGIC = 0x52504331;
    private static final long HALF_OF_EACH_LANE = 0x8000800080008000L;

    /** Three longs a slot: the key, then the weights as 16-bit lanes, so that two additions add all seven. */
    private final long[] table;

    /** A byte of each slot's key. Half the features are unknown, and this keeps them from dragging the table through the cache. */
    private final byte[] marks;

    private final PerfectHash slots;
    private final int[] transitions = new int[TRANSITIONS];

    /** Reads what {@link #write} wrote, and leaves the buffer after it. */
    public Weights(ByteBuffer in) {
        if (in.getInt() != MAGIC) {
            throw new IllegalArgumentException("not a RecipeParse model");
        }
        Arrays.setAll(transitions, i -> in.getShort());
        long[] keys = new long[in.getInt()];
        Arrays.setAll(keys, i -> in.getLong(in.position() + i * (Long.BYTES + Role.COUNT * Short.BYTES)));
        slots = new PerfectHash(keys);
        table = new long[slots.slots() * 3];
        marks = new byte[slots.slots()];
        for (long key : keys) {
            marks[slots.slot(key)] = mark(key);
            int slot = slots.slot(key) * 3;
            table[slot] = in.getLong();
            for (int role = 0; role < Role.COUNT; role++) {
                table[slot + 1 + role / 4] += (long) in.getShort() << (role % 4 * 16);
            }
        }
    }

    public static void write(short[] transitions, Map<Long, short[]> features, DataOutputStream out)
            throws IOException {
        out.writeInt(MAGIC);
        for (short weight : transitions) {
            out.writeShort(weight);
        }
        out.writeInt(features.size());
        for (Map.Entry<Long, short[]> feature : features.entrySet()) {
            out.writeLong(feature.getKey());
            for (short weight : feature.getValue()) {
                out.writeShort(weight);
            }
        }
    }

    /** Where the transition weights for this gap begin; they go by the earlier role, then the later. */
    @SuppressWarnings("EnumOrdinal") // The order is part of the model file's format.
    public static int transitionsAt(Gap gap) {
        return gap.ordinal() * Role.COUNT * Role.COUNT;
    }

    int transition(int index) {
        return transitions[index];
    }

    /** All ones or zero. A branch in its place would be mispredicted half the time. */
    private static long onesIfEqual(long a, long b) {
        long difference = a ^ b;
        return ~((difference | -difference) >> 63);
    }

    private static byte mark(long key) {
        return (byte) (key >>> 32);
    }

    /** Writes each role's total over these features to {@code scores}. */
    void score(long[] features, int count, int[] scores, int offset) {
        // Starting each lane half full keeps a negative total from borrowing from its neighbour.
        long low = HALF_OF_EACH_LANE;
        long high = HALF_OF_EACH_LANE;
        for (int i = 0; i < count; i++) {
            int place = slots.slot(features[i]);
            // A feature with the wrong mark looks in the first slot, which is always in the cache.
            int slot = (place & (int) onesIfEqual(marks[place], mark(features[i]))) * 3;
            long known = onesIfEqual(table[slot], features[i]);
            low += table[slot + 1] & known;
            high += table[slot + 2] & known;
        }
        for (int role = 0; role < Role.COUNT; role++) {
            scores[offset + role] = (char) ((role < 4 ? low : high) >>> (role % 4 * 16)) - 0x8000;
        }
    }
}
