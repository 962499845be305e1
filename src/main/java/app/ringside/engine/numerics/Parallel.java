package app.ringside.engine.numerics;

import app.ringside.work.Progress;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs numbered pieces of work on all cores, and returns their results in order. */
public final class Parallel {
    private Parallel() {}

    /** Each core takes the next piece when it is free, since pieces can differ a lot in length. */
    public static <T> List<T> map(int count, String activity, Progress progress, IntFunction<T> piece) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
        IntStream.range(0, Math.min(count, Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(core -> {
                    for (int index = next.getAndIncrement();
                            index < count && failure.get() == null;
                            index = next.getAndIncrement()) {
                        try {
                            progress.checkCancelled();
                            results.set(index, piece.apply(index));
                            progress.report(done.incrementAndGet() / (double) count, activity);
                        } catch (RuntimeException e) {
                            // Thrown across threads, it would come back as a copy without its message.
                            failure.compareAndSet(null, e);
                        }
                    }
                });
        RuntimeException thrown = failure.get();
        if (thrown != null) {
            throw thrown;
        }
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
