package app.ringside.engine.simulation;

import org.apache.commons.rng.UniformRandomProvider;

/** SplitMix64, restarted from a call's key, so that the call behaves alike in every scenario whatever befalls the others. */
final class CallRandom implements UniformRandomProvider {
    private long state;

    void restart(long seed) {
        state = seed;
    }

    @Override
    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
