package app.ringside.ui.internal.center;

import app.ringside.analysis.internal.TypedRows;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.center.CenterResult;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.StoredCenter;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.center.internal.WeekPainter;
import app.ringside.engine.setup.internal.RecentWeek;
import app.ringside.ui.common.Workspace;
import app.ringside.ui.internal.screen.ScreenViewModel;
import app.ringside.ui.internal.tables.RowsViewModel;
import com.google.common.collect.Range;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The opening hours as the analyst changes them. Until a week is set the data's is shown, and the first edit starts from that. */
public final class HoursViewModel {
    /**
     * What the grid shows.
     *
     * @param set as they are stored, which may be with no week
     */
    public record Week(OpenHours set, RecentWeek seen, DayOfWeek first) {
        /** The week in force, with the single dates. */
        public OpenHours hours() {
            return set.hasWeek() ? set : new OpenHours(seen.hours().week(), set.dates());
        }

        /** Whether the data shows a week other than the one that is set. */
        public boolean hasProposal() {
            return seen.hours().hasWeek() && !seen.hours().week().equals(set.week());
        }
    }

    private static final List<HourRange> OFFICE_DAY = OpenHours.hoursIn("09:00-17:00");

    private final ScreenViewModel screen;
    private final Workspace workspace;
    private final ObjectProperty<@Nullable Week> week = new SimpleObjectProperty<>();
    private final StringProperty fault = new SimpleStringProperty("");
    private final RowsViewModel dates;

    HoursViewModel(ScreenViewModel screen, Workspace workspace) {
        this.screen = screen;
        this.workspace = workspace;
        dates = new RowsViewModel(week.map(own -> rowsOf(own.set().dates())), this::nextDate, this::storeDates);
        week.addListener((property, before, now) -> fault.set(""));
        workspace.edits().onChange(this::follow);
        screen.sectionProperty().subscribe(section -> follow());
        screen.busyProperty().subscribe(busy -> follow());
    }

    /** Null while the stored hours are mistyped, or the data's are still being found: an edit would lose either. */
    public ObservableValue<@Nullable Week> week() {
        return week;
    }

    /** Why the last edit of the week was refused; otherwise empty. */
    public ObservableValue<String> fault() {
        return fault;
    }

    public RowsViewModel dates() {
        return dates;
    }

    /** The weekday in this row of the grid. */
    public DayOfWeek dayOf(int row) {
        return weekStart().plus(row);
    }

    /** Opens or closes the same seconds of several days. */
    public void paint(Set<DayOfWeek> days, Range<Integer> block, boolean open) {
        edit(present -> WeekPainter.paint(present.hours(), days, block, open));
    }

    /** Takes such text as "08:00-12:00, 13:00-17:30"; blank closes the day. */
    public void type(DayOfWeek day, String hours) {
        edit(present -> {
            Map<DayOfWeek, List<HourRange>> days = new HashMap<>(present.hours().week());
            days.put(day, OpenHours.hoursIn(hours));
            return new OpenHours(days, present.set().dates());
        });
    }

    public void acceptProposal() {
        edit(present -> present.hasProposal()
                ? new OpenHours(present.seen().hours().week(), present.set().dates())
                : present.set());
    }

    /** Leaves the usual week to the data again. */
    public void clearWeek() {
        edit(present -> new OpenHours(Map.of(), present.set().dates()));
    }

    private void edit(Function<Week, OpenHours> change) {
        Week present = week.get();
        if (present == null) {
            return;
        }
        try {
            store(change.apply(present));
            fault.set("");
        } catch (InputException refusal) {
            fault.set(refusal.getMessage());
        }
    }

    private DayOfWeek weekStart() {
        Inputs inputs = screen.analysis().inputs(workspace.edits().values(), Defaults.WINDOW);
        return inputs.fault(CalendarSettings.WEEK_START).isPresent()
                ? DayOfWeek.MONDAY
                : CalendarSettings.weekStart(inputs);
    }

    private void store(OpenHours hours) {
        workspace.edits().change(values -> StoredCenter.withHours(values, hours));
    }

    private void follow() {
        Optional<CenterResult> result = screen.result().map(CenterResult.class::cast);
        try {
            OpenHours set = OpenHours.parse(workspace.edits().values().text(CenterSettings.OPEN, Defaults.WINDOW));
            boolean awaitsTheData = !set.hasWeek()
                    && result.isEmpty()
                    && workspace.dataset().isPresent()
                    && screen.busyProperty().get();
            week.set(
                    awaitsTheData
                            ? null
                            : new Week(set, result.map(CenterResult::seen).orElse(RecentWeek.NONE), weekStart()));
        } catch (InputException mistyped) {
            week.set(null);
        }
    }

    private static TypedRows rowsOf(Map<LocalDate, List<HourRange>> dates) {
        return new TypedRows(
                List.of("date", "hours"),
                dates.entrySet().stream()
                        .map(day -> List.of(day.getKey().toString(), OpenHours.write(day.getValue())))
                        .toList());
    }

    /** It has its weekday's hours, so adding a row changes no answer until the row is filled in. */
    private List<String> nextDate() {
        OpenHours hours = Objects.requireNonNull(week.get()).hours();
        LocalDate date = hours.dates().keySet().stream()
                .max(Comparator.naturalOrder())
                .map(last -> last.plusDays(1))
                .orElseGet(() -> CenterViewModel.firstDayAhead(workspace));
        return List.of(date.toString(), OpenHours.write(hours.hasWeek() ? hours.on(date) : OFFICE_DAY));
    }

    private void storeDates(TypedRows rows) {
        Map<LocalDate, List<HourRange>> typed = new TreeMap<>();
        for (List<String> row : rows.rows()) {
            LocalDate date = dateIn(row.get(0));
            InputException.unless(typed.put(date, OpenHours.hoursIn(row.get(1))) == null, date + " already has a row.");
        }
        store(new OpenHours(Objects.requireNonNull(week.get()).set().week(), typed));
    }

    private static LocalDate dateIn(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeException e) {
            throw new InputException("\"" + text + "\" is not a date such as 2024-12-24.", e);
        }
    }
}
