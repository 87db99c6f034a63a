package dev.recipeparse.service.capacity;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.recipeparse.service.problem.Problem;
import io.github.bucket4j.Bucket;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.TimeUnit;

/** Lets items that arrive while their lane's last trip to the database is under way share the next one. */
public final class Batches<L, T> {
    private static final int LARGEST = 500;
    private static final int MOST_WAITING = 4_000;
    private static final int REFUSALS_A_SECOND = 20;
    /** So many trips can end in refusals with no pause, so that a caller who tries again is told at once. */
    private static final int REFUSALS_AT_ONCE = 5;

    private final Vertx vertx;
    private final Trip<L, T> trip;
    /** A lane is here for as long as one of its batches is under way, or it rests. Guarded by this. */
    private final Map<L, Queue<T>> lanes = new HashMap<>();

    private final LoadingCache<L, Bucket> refusals = Caffeine.newBuilder()
            .maximumSize(50_000)
            .executor(Runnable::run)
            .expireAfterAccess(Duration.ofSeconds(1))
            .build(lane -> Bucket.builder()
                    .addLimit(limit ->
                            limit.capacity(REFUSALS_AT_ONCE).refillGreedy(REFUSALS_A_SECOND, Duration.ofSeconds(1)))
                    .build());

    /** One trip to the database. If it fails, it must tell each item so itself. */
    public interface Trip<L, T> {
        Uni<Answers> make(L lane, List<T> batch);
    }

    /**
     * What a trip brought back.
     *
     * @param rest true for refusals: after a few the lane pauses, so that a flood of them is no flood of queries
     * @param give hands each item its answer
     */
    public record Answers(boolean rest, Runnable give) {}

    public Batches(Vertx vertx, Trip<L, T> trip) {
        this.vertx = vertx;
        this.trip = trip;
    }

    /** Throws a {@link Problem} if too many are waiting in this lane. */
    public void add(L lane, T item) {
        if (enqueue(lane, item)) {
            sendNext(lane);
        }
    }

    /** Returns whether the lane was idle. */
    private synchronized boolean enqueue(L lane, T item) {
        boolean idle = !lanes.containsKey(lane);
        Queue<T> queue = lanes.computeIfAbsent(lane, unused -> new ArrayDeque<>());
        if (queue.size() >= MOST_WAITING) {
            throw Problem.unavailable("The service is overloaded; try again shortly.");
        }
        queue.add(item);
        return idle;
    }

    private synchronized List<T> nextBatch(L lane) {
        Queue<T> queue = requireNonNull(lanes.get(lane));
        List<T> batch = new ArrayList<>();
        while (batch.size() < LARGEST && !queue.isEmpty()) {
            batch.add(queue.remove());
        }
        if (batch.isEmpty()) {
            lanes.remove(lane);
        }
        return batch;
    }

    private void sendNext(L lane) {
        List<T> batch = nextBatch(lane);
        if (!batch.isEmpty()) {
            Uni.createFrom()
                    .deferred(() -> trip.make(lane, batch))
                    .subscribe()
                    .with(
                            answers -> {
                                // The database starts on the next batch while this one's answers go out.
                                proceed(lane, answers.rest());
                                answers.give().run();
                            },
                            failure -> proceed(lane, true));
        }
    }

    private void proceed(L lane, boolean rest) {
        long pause = rest ? TimeUnit.NANOSECONDS.toMillis(refusals.get(lane).consumeIgnoringRateLimits(1)) : 0;
        if (pause > 0) {
            vertx.setTimer(pause, timer -> sendNext(lane));
        } else {
            sendNext(lane);
        }
    }
}
