package app.ringside.report.internal.center;

import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.setup.internal.Center;
import app.ringside.engine.setup.internal.RecentWeek;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.report.Section;
import app.ringside.report.internal.kit.LevelWords;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.values.Money;
import app.ringside.report.internal.values.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says how a center works. */
public final class CenterPresenter {
    /** Strays before opening and after closing seldom come to more. */
    private static final double USUAL_SHARE_OUTSIDE = 0.05;

    private CenterPresenter() {}

    public static Section of(Center center, RecentWeek seen, Map<LocalDate, String> holidays) {
        SectionBuilder section = new SectionBuilder("Center");
        OpenHours hours = center.hours().hasWeek()
                ? center.hours()
                : new OpenHours(seen.hours().week(), center.hours().dates());
        describeHours(section, center, hours, seen);
        LevelRule rule = center.targets().rule();
        section.figure(
                "Level counted over",
                rule.countsOnlyAnswered()
                        ? "calls answered"
                        : rule.countsEveryCall() ? "calls offered" : "all but short abandons",
                "In the service level, " + LevelWords.clause(rule) + ".");
        section.figure(
                "Queues",
                center.queues().isEmpty() ? "" : Wording.count(center.queues().size()),
                "Those of the data, and any that you have added.");
        describeStaff(section, center, hours);
        section.figure(
                "Calendar",
                calendarInWords(center, holidays),
                "The public holidays of the coming year, and the days that you have marked.");
        CenterTables.addTo(section, center, hours, holidays);
        String aim = "aims to answer " + Wording.percent(center.targets().serviceLevel()) + " of calls within "
                + Wording.duration(center.targets().answerWithin()) + ".";
        return LevelWords.noted(
                section.build(
                        hours.hasWeek() ? "Open " + weekInWords(hours) + ", the center " + aim : "The center " + aim),
                center.targets().rule());
    }

    private static String weekInWords(OpenHours hours) {
        return hours.hoursAWeek() * WallTime.HOUR >= WallTime.WEEK
                ? "day and night"
                : Wording.counted(hours.hoursAWeek(), "hour") + " a week";
    }

    private static void describeHours(SectionBuilder section, Center center, OpenHours hours, RecentWeek seen) {
        boolean isSet = center.hours().hasWeek();
        section.figure(
                isSet || !hours.hasWeek() ? "Open" : "Open, by the data",
                hours.hasWeek() ? Wording.counted(hours.daysAWeek(), "day") + " a week" : "not set",
                "Until you set the hours, they are those in which the data's last eight weeks show calls being taken.");
        if (!isSet && hours.hasWeek()) {
            section.note("No opening hours are set, so these are the data's.");
        }
        double outside = hours.hasWeek() ? seen.shareOutside(hours) : Double.NaN;
        if (!Double.isNaN(outside)) {
            section.figure(
                    "Calls while closed",
                    Wording.exactPercent(outside),
                    "The share of the last eight weeks' calls that came outside these hours.");
        }
        if (isSet && outside > USUAL_SHARE_OUTSIDE) {
            section.warn(Wording.percent(outside)
                    + " of recent calls came outside these hours. Check them against the data.");
        }
    }

    private static void describeStaff(SectionBuilder section, Center center, OpenHours hours) {
        ShrinkageTable shrinkage = center.shrinkage();
        section.figure(
                shrinkage.isConstant() ? "Shrinkage" : "Shrinkage, on average",
                shrinkage.parts().isEmpty() ? "none" : Wording.count(100 * shrinkage.mean(hours)) + "%",
                "The share of paid time that is off the phones"
                        + (shrinkage.isConstant() ? "." : ", over the open hours of a year."));
        double wage = center.prices().wages().hourly();
        section.figure(
                "An agent-hour",
                Double.isNaN(wage)
                        ? "not set"
                        : Money.price(wage, center.prices().wages().currency()),
                "What each scheduled hour costs.");
    }

    private static String calendarInWords(Center center, Map<LocalDate, String> holidays) {
        int marked = CenterTables.marksOf(center.calendar()).size();
        List<String> parts = new ArrayList<>();
        if (!holidays.isEmpty()) {
            parts.add(Wording.counted(holidays.size(), "holiday"));
        }
        if (marked > 0) {
            parts.add(Wording.counted(marked, "marked day"));
        }
        return parts.isEmpty() ? "empty" : String.join(", ", parts);
    }
}
