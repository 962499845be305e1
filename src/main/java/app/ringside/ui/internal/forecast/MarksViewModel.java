package app.ringside.ui.internal.forecast;

import app.ringside.analysis.internal.center.LocalSettings;
import app.ringside.analysis.internal.forecast.ForecastChoices;
import app.ringside.analysis.internal.forecast.ForecastResult;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.report.Table;
import app.ringside.report.internal.forecast.ForecastPart;
import app.ringside.report.internal.forecast.SpecialDaysReport;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.internal.Edits;
import app.ringside.ui.internal.screen.ScreenViewModel;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The marked days as the analyst changes them, on the chart or in their table. Each edit is one step to undo. */
public final class MarksViewModel {
    private final ScreenViewModel screen;
    private final Edits edits;
    private final ObjectProperty<List<MarkLine>> lines = new SimpleObjectProperty<>(List.of());

    private final ObservableValue<List<Table>> specialDays;

    public MarksViewModel(ScreenViewModel screen, Services services) {
        this.screen = screen;
        edits = services.workspace().edits();
        lines.set(stored());
        edits.onChange(() -> lines.set(stored()));
        specialDays = screen.sectionProperty()
                .map(section -> section.tables().stream()
                        .filter(table -> table.name().equals(SpecialDaysReport.TABLE))
                        .toList())
                .orElse(List.of());
    }

    /** As they are stored, with any that is mistyped, so that it can be mended. */
    public ObservableValue<List<MarkLine>> lines() {
        return lines;
    }

    /** The days take this mark in place of any that they had; a blank one clears them. */
    public void mark(LocalDate from, LocalDate to, String mark) {
        store(MarkLine.marking(stored(), from, to, mark));
    }

    ObservableValue<List<Table>> specialDays() {
        return specialDays;
    }

    /** Of a row of the special days. The marks tell at once, before the forecast has followed them. */
    public boolean isSwitchedOff(int row) {
        return specialDay(row)
                .filter(day -> stored().stream()
                        .anyMatch(line -> line.mark().equalsIgnoreCase(MarkLine.ORDINARY) && line.covers(day)))
                .isPresent();
    }

    public void switchSpecialDay(int row) {
        specialDay(row).ifPresent(day -> mark(day, day, isSwitchedOff(row) ? "" : MarkLine.ORDINARY));
    }

    private Optional<LocalDate> specialDay(int row) {
        return forecast()
                .map(result -> SpecialDaysReport.ahead(result.found().forecast()))
                .filter(days -> row >= 0 && row < days.size())
                .map(days -> days.get(row).date());
    }

    public LocalDate today() {
        return LocalSettings.today(edits.values());
    }

    public void add(LocalDate day) {
        edit(all -> all.add(new MarkLine(day.toString(), MarkLine.EXCLUDE)));
    }

    public void setDays(int row, String days) {
        edit(all -> all.set(row, new MarkLine(days, all.get(row).mark())));
    }

    public void setMark(int row, String mark) {
        edit(all -> all.set(row, new MarkLine(all.get(row).days(), mark)));
    }

    public void remove(int row) {
        edit(all -> all.remove(row));
    }

    /** Whether the day is forecast, and so can be overridden, where a past one can be excluded. */
    public boolean isAhead(LocalDate day) {
        return forecast().filter(result -> !day.isBefore(result.firstDay())).isPresent();
    }

    public Optional<ForecastPart.MakeUp> makeUpOn(LocalDate day) {
        return forecast().flatMap(result -> ForecastPart.makeUpOn(day, result.found()));
    }

    private Optional<ForecastResult> forecast() {
        return screen.result().map(ForecastResult.class::cast);
    }

    private List<MarkLine> stored() {
        return MarkLine.read(edits.values().text(ForecastChoices.marks(), Defaults.WINDOW));
    }

    private void edit(Consumer<List<MarkLine>> change) {
        List<MarkLine> all = new ArrayList<>(stored());
        change.accept(all);
        store(all);
    }

    private void store(List<MarkLine> all) {
        String text = MarkLine.write(all);
        edits.change(values -> text.isEmpty()
                ? values.without(List.of(ForecastChoices.marks()))
                : values.with(ForecastChoices.marks(), text));
    }
}
