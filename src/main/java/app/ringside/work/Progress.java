package app.ringside.work;

import java.util.concurrent.CancellationException;

/** How a long job says where it is and learns that it should stop. Safe to call from any thread. */
public interface Progress {
    /** For callers that neither watch nor cancel. */
    Progress NONE = new Progress() {
        @Override
        public void report(double fraction, String activity) {}

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** Says that the job is {@code fraction} (0 to 1) done. */
    void report(double fraction, String activity);

    boolean isCancelled();

    /** Throws {@link CancellationException} once the job has been cancelled. */
    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Reports, then stops the job if it has been cancelled. */
    default void step(double fraction, String activity) {
        report(fraction, activity);
        checkCancelled();
    }

    /** The progress of a stage that takes this job from one fraction to another. */
    default Progress stage(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(double fraction, String activity) {
                whole.report(from + (to - from) * fraction, activity);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
