package app.ringside.engine.patience;

import app.ringside.data.InputException;
import app.ringside.engine.numerics.Normal;

/**
 * The series needed to tell two calls apart, with the data in hand as the pilot. This is equation 4.35 of Khudyakov
 * (2010) with the square on p₁ + p₂ that it lacks; as printed, it gives about 27% power where 80% is asked.
 *
 * @param schoenfeldAbandonments the abandonments that independent samples would need
 */
public record SampleSize(Question question, double series, double schoenfeldAbandonments) {
    /** Places count from 0. */
    public record Question(int first, int second, double hazardRatio, double significance, double power) {
        public static final Question DEFAULT = new Question(0, 1, 1.2, 0.05, 0.8);

        public Question {
            InputException.unless(
                    first >= 0 && second >= 0 && first != second, "Choose two different calls to compare.");
            InputException.unless(
                    hazardRatio > 0 && hazardRatio != 1 && Double.isFinite(hazardRatio),
                    "The hazard ratio must be above 0, and not 1.");
            InputException.unless(
                    significance > 0 && significance < 0.5, "The significance level must be above 0% and below 50%.");
            InputException.unless(power >= 0.5 && power < 1, "The power must be from 50% to below 100%.");
        }

        public Question withHazardRatio(double ratio) {
            return new Question(first, second, ratio, significance, power);
        }
    }

    /** NaN if the pilot has no abandonments to go by. */
    public static SampleSize of(FrailtyModel pilot, double horizon, Question question) {
        if (Math.max(question.first, question.second) >= pilot.places()) {
            return new SampleSize(question, Double.NaN, Double.NaN);
        }
        RiskTable table = new RiskTable(pilot.sweep(), horizon, TestWeight.LOG_RANK);
        double count = pilot.seriesCount();
        double split =
                pilot.calls(question.first) / (double) (pilot.calls(question.first) + pilot.calls(question.second));
        double abandonmentsPerSeries =
                (table.abandonments(question.first) + table.abandonments(question.second)) / count;
        double deviations = Normal.quantile(1 - question.significance / 2) + Normal.quantile(question.power);
        double effect = Math.log(question.hazardRatio);
        double variance = new PairStatistic(table, question.first, question.second).variance();
        double series = Math.pow(deviations / (effect * split * (1 - split) * abandonmentsPerSeries), 2) * variance;
        return new SampleSize(
                question,
                variance > 0 ? Math.ceil(series) : Double.NaN,
                Math.ceil(Math.pow(deviations / effect, 2) / (split * (1 - split))));
    }
}
