package org.colonnade.core;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** The answers of two jobs that ran side by side. */
public record Both<A, B>(A first, B second) {
    /**
     * Runs the first on a thread of its own and the second on this one, and waits for both. Where both fail, the first
     * one's fault is thrown, as if they had run in turn.
     */
    public static <A, B> Both<A, B> of(Supplier<A> first, Supplier<B> second) {
        CompletableFuture<A> aside = CompletableFuture.supplyAsync(first, job -> new Thread(job, "colonnade").start());
        B here;
        try {
            here = second.get();
        } catch (RuntimeException fault) {
            answer(aside);
            throw fault;
        }
        return new Both<>(answer(aside), here);
    }

    private static <A> A answer(CompletableFuture<A> job) {
        try {
            return job.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException fault ? fault : wrapped;
        }
    }
}
