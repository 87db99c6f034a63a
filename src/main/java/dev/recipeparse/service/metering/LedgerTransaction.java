package dev.recipeparse.service.metering;

import dev.recipeparse.service.account.Limits;
import dev.recipeparse.service.account.Plan;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.Tuple;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The SQL of one tenant's batch of charges: lock and read in one trip, write and commit in a second. */
final class LedgerTransaction {
    private static final Duration IDEMPOTENCY_LIFE = Duration.ofHours(24);

    /**
     * One timeout keeps a stuck tenant from using up the pool; the other frees it if this replica freezes with the lock. A
     * plan is kept for as long as its connection, so one that was made for an empty table must not scan it.
     */
    private static final String BEGIN = """
            BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL lock_timeout = '4s'; SET LOCAL idle_in_transaction_session_timeout = '5s';
            SET LOCAL enable_seqscan = off; SET LOCAL plan_cache_mode = force_generic_plan""";

    private static final String LOCK =
            "SELECT plan, parse_credits, enrich_credits FROM tenant WHERE id = $1 FOR NO KEY UPDATE";

    /** What each key has used, then the lists that are paid for. A second statement would cost more than either's work. */
    private static final String USED_AND_CACHED = """
            SELECT key_id, sum(parse_credits) AS parse_credits, sum(enrich_credits) AS enrich_credits, NULL AS cached
            FROM usage_day WHERE tenant_id = $1 AND day >= $4 AND day < $5 GROUP BY key_id
            UNION ALL SELECT NULL, NULL, NULL, wanted FROM (%s) AS paid""".formatted(ParseCache.FIND);

    /** Shaped as {@link ParseCache}'s look-up is, for the same reason. */
    private static final String EARLIER = """
            SELECT key_sha256, body_sha256, request_id, parse_credits, enrich_credits, cached
            FROM unnest($2::text[]) AS wanted, LATERAL (
                SELECT key_sha256, body_sha256, request_id, parse_credits, enrich_credits, cached, expires_at
                FROM idempotent_request WHERE tenant_id = $1 AND key_sha256 = wanted LIMIT 1) AS found
            WHERE expires_at > $3""";

    private static final String BOOK = """
            WITH booking AS (
                SELECT * FROM unnest($5::uuid[], $6::uuid[], $7::text[], $8::numeric[], $9::numeric[], $10::boolean[], $11::text[], $12::text[])
                    AS booking (key_id, request_id, endpoint, parse_credits, enrich_credits, cached, key_sha256, body_sha256)
            ), event AS (
                INSERT INTO usage_event (tenant_id, key_id, request_id, endpoint, parse_credits, enrich_credits, cached, created_at)
                SELECT $1, key_id, request_id, endpoint, parse_credits, enrich_credits, cached, $2 FROM booking
            ), repeatable AS (
                INSERT INTO idempotent_request
                SELECT $1, key_sha256, body_sha256, request_id, parse_credits, enrich_credits, cached, $4
                FROM booking WHERE key_sha256 IS NOT NULL
                ON CONFLICT (tenant_id, key_sha256) DO UPDATE
                SET (body_sha256, request_id, parse_credits, enrich_credits, cached, expires_at) = (excluded.body_sha256,
                    excluded.request_id, excluded.parse_credits, excluded.enrich_credits, excluded.cached, excluded.expires_at)
            )
            INSERT INTO usage_day AS total
            SELECT $1, $3, key_id, sum(parse_credits), sum(enrich_credits), count(*), count(*) FILTER (WHERE cached)
            FROM booking GROUP BY key_id
            ON CONFLICT (tenant_id, day, key_id) DO UPDATE
            SET parse_credits = total.parse_credits + excluded.parse_credits,
                enrich_credits = total.enrich_credits + excluded.enrich_credits,
                requests = total.requests + excluded.requests,
                cache_hits = total.cache_hits + excluded.cache_hits""";

    private final SqlClient connection;
    private final UUID tenant;
    private final OffsetDateTime now;

    LedgerTransaction(SqlClient connection, UUID tenant, Clock clock) {
        this.connection = connection;
        this.tenant = tenant;
        now = OffsetDateTime.now(clock);
    }

    /** The statements go out together and run in order, so the reads see all that was committed before the lock. */
    Uni<Settlement> begin(List<Charge> charges) {
        return Uni.combine()
                .all()
                .unis(connection.query(BEGIN).execute(), lock(), usedAndCached(charges), earlier(charges))
                .with((begun, limits, rows, earlier) -> {
                    Map<UUID, Credits> used = new HashMap<>();
                    Set<String> cached = new HashSet<>();
                    for (Row row : rows) {
                        if (row.getUUID("key_id") == null) {
                            cached.add(row.getString("cached"));
                        } else {
                            used.put(row.getUUID("key_id"), Credits.of(row));
                        }
                    }
                    return new Settlement(limits, used, cached, earlier, now);
                });
    }

    /** For a batch that books nothing: the reads and their end in one trip. */
    Uni<Settlement> peek(List<Charge> charges) {
        return Uni.combine().all().unis(begin(charges), rollBack()).with((settlement, ended) -> settlement);
    }

    /** After a write that fails, PostgreSQL takes the commit as a rollback. */
    Uni<Void> commit(List<Settlement.Booking> bookings) {
        if (bookings.isEmpty()) {
            // A commit would wait for the disk, since even the lock is a write.
            return rollBack().replaceWithVoid();
        }
        List<Charge> charges = bookings.stream().map(Settlement.Booking::charge).toList();
        List<Receipt> receipts =
                bookings.stream().map(Settlement.Booking::receipt).toList();
        Tuple values = Tuple.of(tenant, now, now.toLocalDate(), now.plus(IDEMPOTENCY_LIFE))
                .addValue(
                        charges.stream().map(charge -> charge.caller().keyId()).toArray(UUID[]::new))
                .addValue(charges.stream().map(Charge::requestId).toArray(UUID[]::new))
                .addValue(charges.stream().map(Charge::endpoint).toArray(String[]::new))
                .addValue(
                        receipts.stream().map(receipt -> receipt.paid().parse()).toArray(BigDecimal[]::new))
                .addValue(receipts.stream()
                        .map(receipt -> receipt.paid().enrich())
                        .toArray(BigDecimal[]::new))
                .addValue(receipts.stream().map(Receipt::cached).toArray(Boolean[]::new))
                .addValue(ofRepeats(charges, Charge.Repeat::key))
                .addValue(ofRepeats(charges, Charge.Repeat::body));
        List<String> paidFor = bookings.stream()
                .filter(booking -> !booking.receipt().cached())
                .flatMap(booking -> booking.charge().cacheKeys().stream())
                .toList();
        return Uni.combine()
                .all()
                .unis(
                        connection.preparedQuery(BOOK).execute(values),
                        ParseCache.add(connection, tenant, paidFor, now),
                        connection.preparedQuery("COMMIT").execute())
                .discardItems();
    }

    /** Fails only on a connection that is gone, and its transaction with it. */
    Uni<?> rollBack() {
        return connection.query("ROLLBACK").execute().onFailure().recoverWithNull();
    }

    private Uni<Limits> lock() {
        return connection.preparedQuery(LOCK).execute(Tuple.of(tenant)).map(rows -> {
            Row row = rows.iterator().next();
            Limits overrides = new Limits(row.getLong("parse_credits"), row.getLong("enrich_credits"), null);
            return Plan.valueOf(row.getString("plan")).with(overrides);
        });
    }

    private Uni<RowSet<Row>> usedAndCached(List<Charge> charges) {
        String[] keys =
                charges.stream().flatMap(charge -> charge.cacheKeys().stream()).toArray(String[]::new);
        LocalDate first = now.toLocalDate().withDayOfMonth(1);
        return connection
                .preparedQuery(USED_AND_CACHED)
                .execute(Tuple.of(tenant, keys, now, first, first.plusMonths(1)));
    }

    private Uni<Map<String, Settlement.Earlier>> earlier(List<Charge> charges) {
        Map<String, Settlement.Earlier> earlier = new HashMap<>();
        if (charges.stream().allMatch(charge -> charge.repeat() == null)) {
            return Uni.createFrom().item(earlier);
        }
        return connection
                .preparedQuery(EARLIER)
                .execute(Tuple.of(tenant, ofRepeats(charges, Charge.Repeat::key), now))
                .map(rows -> {
                    for (Row row : rows) {
                        Receipt receipt =
                                new Receipt(row.getUUID("request_id"), Credits.of(row), row.getBoolean("cached"));
                        earlier.put(
                                row.getString("key_sha256"),
                                new Settlement.Earlier(row.getString("body_sha256"), receipt));
                    }
                    return earlier;
                });
    }

    private static @Nullable String[] ofRepeats(List<Charge> charges, Function<Charge.Repeat, String> part) {
        return charges.stream()
                .map(Charge::repeat)
                .map(repeat -> repeat == null ? null : part.apply(repeat))
                .toArray(String[]::new);
    }
}
