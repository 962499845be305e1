package app.ringside.work;

/** Long work, kept apart from whatever runs it so that a test can run it on its own thread. */
@FunctionalInterface
public interface Job<T> {
    T run(Progress progress);
}
