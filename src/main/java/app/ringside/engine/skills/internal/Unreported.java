package app.ringside.engine.skills.internal;

import app.ringside.work.Progress;

/** For the many short simulations of a search: they can be cancelled, but would only make the progress flicker. */
record Unreported(Progress whole) implements Progress {
    @Override
    public void report(double fraction, String activity) {}

    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }
}
