package dev.recipeparse.service.metering;

import dev.recipeparse.service.capacity.Batches;
import dev.recipeparse.service.database.Sessions;
import dev.recipeparse.service.problem.Problem;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.UniEmitter;
import io.vertx.core.Vertx;
import io.vertx.mutiny.sqlclient.Pool;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Charges requests. A charge, its usage event, its cache entry and its idempotency record are one transaction. Charges
 * that arrive while their tenant's last commit is under way share the next one.
 */
@Singleton
public final class Ledger {
    /** Shorter than a caller's patience, so that a commit never starts after the caller has been told 503. */
    private static final Duration TIME_TO_REACH_COMMIT = Sessions.PATIENCE.minusSeconds(1);

    private final Pool pool;
    private final Clock clock;
    private final MeterRegistry meters;
    private final Batches<UUID, Waiting> batches;
    private final Counter parseCredits;
    private final Counter enrichCredits;
    private final Map<Served, Counter> requests = new ConcurrentHashMap<>();

    private record Waiting(Charge charge, boolean onlyQuote, long deadline, UniEmitter<? super Receipt> answer) {
        boolean isLate() {
            return System.nanoTime() - deadline > 0;
        }
    }

    private record Served(String endpoint, boolean cached) {}

    /** @param give to be run after the commit */
    private record Answer(boolean refusal, Runnable give) {}

    Ledger(Pool pool, Vertx vertx, Clock clock, MeterRegistry meters) {
        this.pool = pool;
        this.clock = clock;
        this.meters = meters;
        batches = new Batches<>(vertx, this::commit);
        parseCredits = meters.counter("recipeparse.credits", "kind", "parse");
        enrichCredits = meters.counter("recipeparse.credits", "kind", "enrich");
    }

    /** The receipt comes once the charge is durable. A refusal is a {@link Problem}. */
    public Uni<Receipt> charge(Charge charge) {
        return enqueue(charge, false);
    }

    /** What a charge would come to now, so that no long work is done for a request that cannot pay. It books nothing. */
    public Uni<Receipt> quote(Charge charge) {
        return enqueue(charge, true);
    }

    private Uni<Receipt> enqueue(Charge charge, boolean onlyQuote) {
        return Uni.createFrom()
                .emitter(answer -> batches.add(
                        charge.caller().tenantId(),
                        new Waiting(charge, onlyQuote, System.nanoTime() + TIME_TO_REACH_COMMIT.toNanos(), answer)));
    }

    private Uni<Batches.Answers> commit(UUID tenant, List<Waiting> batch) {
        Uni<List<Answer>> settled = batch.get(batch.size() - 1).isLate()
                ? Uni.createFrom().failure(Ledger::tooSlow)
                : Sessions.bounded(pool.withConnection(
                        connection -> settle(new LedgerTransaction(connection, tenant, clock), batch)));
        return settled.onFailure()
                .invoke(failure -> batch.forEach(waiting -> waiting.answer().fail(failure)))
                .map(answers -> new Batches.Answers(
                        answers.stream().allMatch(Answer::refusal),
                        () -> answers.forEach(answer -> answer.give().run())));
    }

    private Uni<List<Answer>> settle(LedgerTransaction transaction, List<Waiting> batch) {
        List<Charge> charges = batch.stream().map(Waiting::charge).toList();
        if (batch.stream().allMatch(Waiting::onlyQuote)) {
            return transaction.peek(charges).map(settlement -> decide(settlement, batch));
        }
        return transaction
                .begin(charges)
                .chain(settlement -> {
                    List<Answer> answers = decide(settlement, batch);
                    return transaction.commit(settlement.bookings).replaceWith(answers);
                })
                .onFailure()
                .call(transaction::rollBack);
    }

    private List<Answer> decide(Settlement settlement, List<Waiting> batch) {
        return batch.stream().map(waiting -> decide(settlement, waiting)).toList();
    }

    private Answer decide(Settlement settlement, Waiting waiting) {
        try {
            if (waiting.isLate()) {
                throw tooSlow();
            }
            if (waiting.onlyQuote()) {
                Receipt quoted = settlement.quote(waiting.charge());
                return new Answer(false, () -> waiting.answer().complete(quoted));
            }
            Receipt receipt = settlement.settle(waiting.charge());
            return new Answer(false, () -> {
                count(waiting.charge(), receipt);
                waiting.answer().complete(receipt);
            });
        } catch (Problem refusal) {
            return new Answer(true, () -> waiting.answer().fail(refusal));
        }
    }

    private static Problem tooSlow() {
        return Problem.unavailable("The database is too slow to answer; nothing was charged.");
    }

    private void count(Charge charge, Receipt receipt) {
        if (!charge.isRepeatOf(receipt)) {
            requests.computeIfAbsent(
                            new Served(charge.endpoint(), receipt.cached()),
                            served -> meters.counter(
                                    "recipeparse.requests",
                                    "endpoint",
                                    served.endpoint(),
                                    "cached",
                                    Boolean.toString(served.cached())))
                    .increment();
            parseCredits.increment(receipt.paid().parse().doubleValue());
            enrichCredits.increment(receipt.paid().enrich().doubleValue());
        }
    }
}
