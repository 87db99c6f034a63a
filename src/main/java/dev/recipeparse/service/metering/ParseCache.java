package dev.recipeparse.service.metering;

import dev.recipeparse.service.database.Sha256;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.Tuple;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/**
 * The lists that a tenant has paid for in the last 30 days. An entry holds no parse: parsing again takes microseconds, is
 * never out of date, and leaves no recipe text in the database. The ledger reads and adds entries
 * in the transaction that charges, so two equal requests at once pay once.
 */
public final class ParseCache {
    private static final Duration LIFE = Duration.ofDays(30);

    /**
     * Which of the keys $2 have an entry of tenant $1 at the time $3. It probes the primary key for each: with "= ANY", a table
     * with no statistics yet is read tenant by tenant.
     */
    static final String FIND = """
            SELECT wanted FROM unnest($2::text[]) AS wanted, LATERAL (
                SELECT expires_at FROM cache_entry WHERE tenant_id = $1 AND sha256 = wanted LIMIT 1) AS found
            WHERE expires_at > $3""";

    private static final String NO_STEPS = Sha256.of(List.of());

    private ParseCache() {}

    /** Steps count as an option. */
    public static String key(List<String> lines, List<String> options, List<String> steps) {
        List<String> parts = new ArrayList<>(lines);
        Collections.sort(parts);
        parts.addAll(0, List.of(Sha256.of(options), steps.isEmpty() ? NO_STEPS : Sha256.of(steps)));
        return Sha256.of(parts);
    }

    public static Uni<?> add(SqlClient transaction, UUID tenant, Collection<String> keys, OffsetDateTime now) {
        if (keys.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return transaction.preparedQuery("""
                        INSERT INTO cache_entry SELECT $1, unnest($2::text[]), $3
                        ON CONFLICT (tenant_id, sha256) DO UPDATE SET expires_at = excluded.expires_at""").execute(Tuple.of(tenant, keys.toArray(String[]::new), now.plus(LIFE)));
    }
}
