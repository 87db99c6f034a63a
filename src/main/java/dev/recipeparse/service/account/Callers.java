package dev.recipeparse.service.account;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.recipeparse.service.capacity.Batches;
import dev.recipeparse.service.database.RecentReads;
import dev.recipeparse.service.database.Sessions;
import dev.recipeparse.service.database.Sha256;
import dev.recipeparse.service.problem.ErrorCode;
import dev.recipeparse.service.problem.Problem;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Vertx;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;

/** Finds who a bearer key belongs to. */
@Singleton
public final class Callers {
    private static final Pattern KEY = Pattern.compile(ApiKey.START + "[A-Za-z0-9]{1,100}");
    /** How stale last_used_at may be. Writing it on every request would double the commits. */
    private static final Duration LAST_USE_PRECISION = Duration.ofMinutes(1);

    private static final String FIND =
            "select k.sha256, k, t from ApiKey k join Tenant t on t.id = k.tenantId where k.sha256 in ?1 and k.revokedAt is null";
    private static final String NOTE_USE = """
            WITH searching AS (
                UPDATE search_key SET last_used_at = ?1 WHERE id IN (SELECT id FROM search_key WHERE id IN (?2) FOR NO KEY UPDATE SKIP LOCKED))
            UPDATE api_key SET last_used_at = ?1 WHERE id IN (SELECT id FROM api_key WHERE id IN (?2) FOR NO KEY UPDATE SKIP LOCKED)""";

    private final RecentReads<String, Optional<Caller>> recent = new RecentReads<>();
    private final Set<String> familiar = Collections.newSetFromMap(
            Caffeine.newBuilder().maximumSize(50_000).<String, Boolean>build().asMap());
    private final Batches<Lane, Lookup> lookups;
    private final Sessions sessions;
    private final Clock clock;

    /** Keys that were valid when last seen never wait behind a flood of guesses. */
    private enum Lane {
        FAMILIAR,
        STRANGE
    }

    private record Lookup(String hash, UniEmitter<? super Optional<Caller>> answer) {}

    Callers(Sessions sessions, Vertx vertx, Clock clock) {
        this.sessions = sessions;
        this.clock = clock;
        lookups = new Batches<>(vertx, (lane, batch) -> lookUp(batch));
    }

    /** Hibernate takes a quarter of a second over its first such query, which the first callers should not wait for. */
    void rehearse(@Observes StartupEvent started) {
        sessions.transaction(session -> find(session, Set.of(""))).subscribe().with(none -> {}, leftForRequests -> {});
    }

    public Uni<Caller> authenticate(String secret) {
        if (!KEY.matcher(secret).matches()) {
            return Uni.createFrom().failure(unknownKey());
        }
        String hash = Sha256.of(secret);
        return recent.get(hash, () -> enqueue(hash)).map(found -> {
            Caller caller = found.orElseThrow(Callers::unknownKey);
            if (caller.suspended()) {
                throw new Problem(ErrorCode.FORBIDDEN, "This key's tenant is suspended.");
            }
            return caller;
        });
    }

    /** Makes a committed change to a key or a tenant hold at once on this replica. */
    void changed() {
        recent.changed();
    }

    private Uni<Optional<Caller>> enqueue(String hash) {
        Lane lane = familiar.contains(hash) ? Lane.FAMILIAR : Lane.STRANGE;
        return Sessions.bounded(Uni.createFrom().emitter(answer -> lookups.add(lane, new Lookup(hash, answer))));
    }

    private Uni<Batches.Answers> lookUp(List<Lookup> batch) {
        Set<String> hashes = batch.stream().map(Lookup::hash).collect(Collectors.toSet());
        return sessions.transaction(session -> find(session, hashes))
                .onFailure()
                .invoke(failure -> batch.forEach(lookup -> lookup.answer().fail(failure)))
                .map(found -> {
                    hashes.stream().filter(hash -> !found.containsKey(hash)).forEach(familiar::remove);
                    familiar.addAll(found.keySet());
                    return new Batches.Answers(
                            found.size() < hashes.size(),
                            () -> batch.forEach(
                                    lookup -> lookup.answer().complete(Optional.ofNullable(found.get(lookup.hash())))));
                });
    }

    private Uni<Map<String, Caller>> find(Mutiny.Session session, Set<String> hashes) {
        Instant now = clock.instant();
        return Sessions.query(session, FIND, Object[].class, hashes)
                .getResultList()
                .chain(rows -> {
                    Map<String, Caller> found = new HashMap<>();
                    List<UUID> longUnused = new ArrayList<>();
                    for (Object[] row : rows) {
                        ApiKey key = (ApiKey) row[1];
                        Tenant tenant = (Tenant) row[2];
                        found.put(
                                (String) row[0],
                                new Caller(
                                        tenant.id(),
                                        key.id(),
                                        key.terms(),
                                        tenant.terms().plan(),
                                        tenant.limits().ratePerMinute(),
                                        tenant.terms().suspended()));
                        Instant last = key.lastUsedAt();
                        if (last == null || !last.plus(LAST_USE_PRECISION).isAfter(now)) {
                            longUnused.add(key.id());
                        }
                    }
                    return longUnused.isEmpty()
                            ? Uni.createFrom().item(found)
                            : session.createNativeQuery(NOTE_USE)
                                    .setParameter(1, now)
                                    .setParameter(2, longUnused)
                                    .executeUpdate()
                                    .replaceWith(found);
                });
    }

    private static Problem unknownKey() {
        return new Problem(ErrorCode.UNAUTHORIZED, "The key in the Authorization header is wrong or revoked.");
    }
}
