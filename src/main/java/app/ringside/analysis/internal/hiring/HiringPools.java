package app.ringside.analysis.internal.hiring;

import app.ringside.analysis.internal.plan.QueuePlans;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.hiring.internal.StaffedDay;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;

/** Who answers the calls that Hiring staffs: everyone together, or each queue's own agents. */
record HiringPools(List<Pool> pools) {
    /** It takes the same share of the calls on every date of a weekday. */
    record Pool(QueuePlans.Queue queue, List<Double> callsByWeekday) {
        static Pool of(QueuePlans.Queue queue, List<Forecast.Day> days) {
            double[] calls = new double[DayOfWeek.values().length];
            days.forEach(day -> calls[day.date().getDayOfWeek().ordinal()] += day.calls());
            return new Pool(queue, Doubles.asList(calls));
        }

        double callsOnDaysLike(LocalDate date) {
            return callsByWeekday.get(date.getDayOfWeek().ordinal());
        }
    }

    List<StaffedDay> staff(LocalDate date, double calls, double longerBy, Progress progress) {
        double all =
                pools.stream().mapToDouble(pool -> pool.callsOnDaysLike(date)).sum();
        return pools.stream()
                .filter(pool -> pool.callsOnDaysLike(date) > 0)
                .map(pool -> new StaffedDay(
                        pool.queue
                                .planner()
                                .dayWith(date, calls * (pool.callsOnDaysLike(date) / all), longerBy, progress),
                        pool.queue.rule()))
                .toList();
    }
}
