package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.Adjustments;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.forecast.internal.calendar.YearlyShape;
import java.util.Map;
import java.util.stream.IntStream;

/** Takes out the {@link YearlyShape}, smooths what is left, and puts the shape back. */
final class YearlyDecomposition implements Forecaster {
    @Override
    public Prediction predict(OpenDays past, int steps, double[] start) {
        Adjustments known = past.adjustments();
        YearlyShape shape = YearlyShape.of(past, steps);
        DampedSmoothing.Ahead ahead = DampedSmoothing.smooth(
                IntStream.range(0, past.size())
                        .mapToDouble(day -> known.adjusted()[day] - shape.effects()[day])
                        .toArray(),
                known.weekdayEffects(),
                steps,
                start);
        double[] logMeans = IntStream.range(0, steps)
                .mapToDouble(step -> ahead.means()[step] + shape.effects()[past.size() + step])
                .toArray();
        return new Prediction(
                known.toCalls(logMeans, ahead.variances()),
                ahead.point(),
                Double.NaN,
                0,
                Map.of("trust_in_yearly_shape", shape.trust()));
    }
}
