package app.ringside.report.internal.center;

import app.ringside.data.HourRange;
import app.ringside.engine.center.internal.NamedSpans;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.setup.internal.Center;
import app.ringside.engine.staffing.Targets;
import app.ringside.report.Format;
import app.ringside.report.Table;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Weekdays;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Sets;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A center's hours, figures, queues, shrinkage and calendar as tables. */
final class CenterTables {
    private CenterTables() {}

    static void addTo(SectionBuilder section, Center center, OpenHours hours, Map<LocalDate, String> holidays) {
        section.table(figures(center, hours));
        section.table(hours(hours, center.weekStart()));
        section.table(queues(center.queues()));
        section.table(shrinkage(center.shrinkage()));
        section.table(calendar(center.calendar(), holidays));
    }

    /** What is said of each marked day. */
    static Map<LocalDate, String> marksOf(MarkedDays calendar) {
        Map<LocalDate, String> marks = new TreeMap<>();
        BiConsumer<LocalDate, String> add =
                (day, mark) -> marks.merge(day, mark, (first, second) -> first + ", " + second);
        calendar.closed().forEach(day -> add.accept(day, "closed"));
        calendar.excluded().forEach(day -> add.accept(day, "excluded"));
        calendar.events().forEach(add);
        calendar.overrides().forEach((day, calls) -> add.accept(day, Wording.plain(calls) + " calls"));
        return marks;
    }

    private static Table hours(OpenHours hours, DayOfWeek weekStart) {
        List<Map.Entry<String, List<HourRange>>> days = Stream.concat(
                        hours.week().entrySet().stream()
                                .sorted(Map.Entry.comparingByKey(Weekdays.from(weekStart)))
                                .map(day -> Map.entry(Wording.name(day.getKey()), day.getValue())),
                        hours.dates().entrySet().stream()
                                .map(day -> Map.entry(day.getKey().toString(), day.getValue())))
                .toList();
        return TableMaker.of("hours", "Opening hours", days)
                .text("day", "Day", Map.Entry::getKey)
                .text("open", "Open", day -> OpenHours.write(day.getValue()))
                .build();
    }

    private static Table figures(Center center, OpenHours hours) {
        Targets targets = center.targets();
        Map<String, @Nullable Object> figures = new LinkedHashMap<>();
        figures.put("open", hours.usualWeek().write());
        figures.put("open_hours_a_week", hours.hasWeek() ? hours.hoursAWeek() : null);
        figures.put("week_start", center.weekStart());
        figures.put("time_zone", Objects.toString(center.zone(), ""));
        figures.put("holidays", center.calendar().holidays());
        figures.put("service_level", targets.serviceLevel());
        figures.put("answer_within", targets.answerWithin());
        figures.put("level_over", targets.rule().countsOnlyAnswered() ? "answered" : "offered");
        figures.put(
                "short_abandon",
                targets.rule().countsOnlyAnswered() ? null : targets.rule().shortAbandon());
        figures.put("aht", center.handleTime());
        figures.put("patience", center.patience());
        figures.put("max_asa", targets.maxAsa());
        figures.put("max_wait_share", targets.maxWaitProbability());
        figures.put("max_abandon", targets.maxAbandonment());
        figures.put("max_occupancy", targets.maxOccupancy());
        figures.put("max_block", targets.maxBlocking());
        figures.put("shrinkage", center.shrinkage().mean(hours));
        figures.put("weekly_hours", center.prices().wages().weeklyHours());
        figures.put("agent_cost", center.prices().wages().hourly());
        figures.put("line_cost", center.prices().lineHour());
        figures.put("lost_call_cost", center.prices().lostCall());
        figures.put("currency", center.prices().wages().currency());
        figures.values().removeIf(value -> value == null || value.equals(Double.NaN) || value.equals(""));
        return TableMaker.of("summary", "Summary", List.copyOf(figures.keySet()))
                .text("quantity", "Quantity", name -> name)
                .column("value", "Value", Format.COUNT, name -> Objects.requireNonNull(figures.get(name)))
                .build();
    }

    private static Table queues(List<Center.Queue> queues) {
        return TableMaker.of("queues", "Queues", queues)
                .text("queue", "Queue", Center.Queue::name)
                .text("channel", "Channel", Center.Queue::channel)
                .column("target", "Target", Format.PERCENT, queue -> orBlank(queue.target()))
                .column("answer_within", "Within", Format.SECONDS, queue -> orBlank(queue.answerWithin()))
                .column("concurrency", "At once", Format.COUNT, Center.Queue::concurrency)
                .column("aht", "Handle time", Format.SECONDS, queue -> orBlank(queue.handleTime()))
                .column("patience", "Mean patience", Format.SECONDS, queue -> orBlank(queue.patience()))
                .build();
    }

    private static double orBlank(@Nullable Double value) {
        return Objects.requireNonNullElse(value, Double.NaN);
    }

    private static Table shrinkage(ShrinkageTable shrinkage) {
        return TableMaker.of("shrinkage", "Shrinkage", shrinkage.parts())
                .text("category", "Category", ShrinkageTable.Part::category)
                .column("share", "Share", Format.PERCENT, ShrinkageTable.Part::share)
                .text("weekdays", "Weekdays", part -> NamedSpans.write(part.weekdays()))
                .text("hours", "Hours", part -> OpenHours.write(List.of(part.hours())))
                .text("months", "Months", part -> NamedSpans.write(part.months()))
                .build();
    }

    private static Table calendar(MarkedDays calendar, Map<LocalDate, String> holidays) {
        Map<LocalDate, String> marks = marksOf(calendar);
        return TableMaker.of(
                        "calendar",
                        "Holidays and marked days",
                        Sets.union(holidays.keySet(), marks.keySet()).stream()
                                .sorted()
                                .toList())
                .text("date", "Date", day -> day)
                .text("holiday", "Public holiday", day -> holidays.getOrDefault(day, ""))
                .text("mark", "Mark", day -> marks.getOrDefault(day, ""))
                .build();
    }
}
