package app.ringside.report.internal.kit;

import app.ringside.engine.numerics.Statistics;
import app.ringside.report.internal.values.Values;
import com.google.common.primitives.Doubles;

/** Equal bins, so that data and a model can be drawn over each other. */
public record Histogram(double start, double width, int bins) {
    /** Takes in all the data and nearly all of the model. Whole counts get bins of whole width. */
    public static Histogram covering(double[] observed, double[] simulated) {
        double low = Math.min(Doubles.min(observed), Statistics.quantile(simulated, 0.002));
        double high = Math.max(Doubles.max(observed), Statistics.quantile(simulated, 0.998));
        double width = Math.max(1, Math.ceil((high - low) / Math.max(8, Math.min(40, 2 * Math.sqrt(observed.length)))));
        return new Histogram(Math.floor(low) - 0.5, width, (int) ((high - Math.floor(low) + 0.5) / width) + 1);
    }

    public double[] centres() {
        return Values.of(bins, bin -> start + (bin + 0.5) * width);
    }

    public double[] shares(double[] values) {
        double[] shares = new double[bins];
        for (double value : values) {
            double bin = (value - start) / width;
            if (bin >= 0 && bin < bins) {
                shares[(int) bin] += 1.0 / values.length;
            }
        }
        return shares;
    }
}
