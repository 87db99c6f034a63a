package dev.recipeparse.service.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BatchesTest {
    @Test
    void pausesOnlyAfterAFewRefusals() {
        Vertx vertx = Vertx.vertx();
        try {
            List<CompletableFuture<Thread>> trips =
                    Stream.generate(CompletableFuture<Thread>::new).limit(500).toList();
            Batches<String, CompletableFuture<Thread>> batches = new Batches<>(
                    vertx,
                    (lane, batch) -> Uni.createFrom()
                            .item(new Batches.Answers(
                                    true, () -> batch.forEach(trip -> trip.complete(Thread.currentThread())))));

            trips.forEach(trip -> batches.add("poor", trip));

            // A trip that did not wait for a timer ran on the caller's thread.
            List<Thread> threads = trips.stream().map(CompletableFuture::join).toList();
            assertThat(threads.subList(0, 5)).containsOnly(Thread.currentThread());
            assertThat(threads).anyMatch(thread -> !thread.equals(Thread.currentThread()));
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }
}
