package app.ringside.engine.simulation;

/**
 * First attempts in consecutive spans of time, which need not be the center's periods.
 *
 * @param exact whether the calls are counts to be scattered at random, or Poisson means
 */
public record Arrivals(double[] seconds, double[] calls, boolean exact) {}
