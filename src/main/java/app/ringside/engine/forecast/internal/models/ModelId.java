package app.ringside.engine.forecast.internal.models;

import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** The paper's fourteen models in its order, M0 to M13, and then four that know the calendar. */
public enum ModelId {
    SEASONAL_NAIVE(0),
    ARMAX(6),
    ARMAX_GARCH(16),
    TVD_AR(12),
    SARMAX(10),
    SARMAX_GARCH(16),
    PAR(10),
    AIRLINE(5),
    POISSON(4),
    NEGBIN(4),
    EXPONENTIAL(4),
    MEM(4),
    SPLINE_SARX(13),
    HOLT_WINTERS(4),
    DAMPED_ETS(2),
    DECOMPOSITION(3),
    CALENDAR(3),
    REVERTING(2);

    private final int fewestWeeks;

    ModelId(int fewestWeeks) {
        this.fewestWeeks = fewestWeeks;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isThePapers() {
        return ordinal() <= HOLT_WINTERS.ordinal();
    }

    /** Checks what every model owes its caller: enough history going in, and a usable forecast coming out. */
    public Prediction predict(OpenDays past, LagChoice lags, int steps, double[] start) {
        if (past.size() < Math.max(Math.max(1, fewestWeeks) * past.week(), 4 * fewestWeeks)) {
            throw new ArithmeticException("it needs " + Math.max(1, fewestWeeks) + " weeks of history");
        }
        Prediction prediction = create(lags).predict(past, steps, start);
        double ceiling = 100 * (Doubles.max(past.calls()) + 1);
        if (!Arrays.stream(prediction.calls()).allMatch(calls -> calls >= 0 && calls < ceiling)) {
            throw new ArithmeticException("its forecast explodes");
        }
        return prediction;
    }

    private Forecaster create(LagChoice lags) {
        return switch (this) {
            case SEASONAL_NAIVE ->
                (past, steps, start) -> Prediction.of(
                        IntStream.range(0, steps)
                                .mapToDouble(step -> past.calls()[past.size() - past.week() + step % past.week()])
                                .toArray(),
                        Prediction.NO_START);
            case ARMAX -> new ArmaModel(lags.armax());
            case ARMAX_GARCH -> new GarchModel(lags.armax());
            case TVD_AR -> new TimeVaryingDummies();
            case SARMAX -> new ArmaModel(lags.sarmax());
            case SARMAX_GARCH -> new GarchModel(lags.sarmax());
            case PAR -> new PeriodicAutoregression();
            case AIRLINE -> new AirlineModel();
            case POISSON -> CountRegression.POISSON;
            case NEGBIN -> CountRegression.NEGATIVE_BINOMIAL;
            case EXPONENTIAL -> CountRegression.EXPONENTIAL;
            case MEM -> new MultiplicativeError();
            case SPLINE_SARX -> new SplineAutoregression();
            case HOLT_WINTERS -> new HoltWinters();
            case DAMPED_ETS -> new DampedSmoothing();
            case DECOMPOSITION -> new YearlyDecomposition();
            case CALENDAR -> new CalendarRegression();
            case REVERTING -> new Reverting();
        };
    }
}
