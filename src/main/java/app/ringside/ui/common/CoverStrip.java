package app.ringside.ui.common;

import app.ringside.report.ChartTheme;
import app.ringside.report.Table;
import app.ringside.report.internal.schedule.RosterShift;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;

/** A day's cover against its need, on the scale of time that the shifts beneath it share. */
final class CoverStrip extends Pane {
    private static final double HEIGHT = 104;
    private static final double AXIS = 16;
    private static final int HOUR = 60;

    private final Canvas canvas = new Canvas(0, HEIGHT);
    private List<Slot> slots = List.of();
    private LocalDateTime first = LocalDateTime.MIN;
    private double left;
    private double pixelsAMinute = 1;

    private record Slot(LocalDateTime start, int needed, int present) {}

    CoverStrip() {
        getChildren().add(canvas);
        canvas.setManaged(false);
        setMinHeight(HEIGHT);
    }

    static Color color(java.awt.Color color) {
        return Color.rgb(color.getRed(), color.getGreen(), color.getBlue());
    }

    void setCover(Table cover) {
        List<Table.Column> columns = cover.columns();
        slots = IntStream.range(0, cover.rowCount())
                .mapToObj(row -> new Slot(
                        (LocalDateTime) columns.get(0).values().apply(row),
                        (Integer) columns.get(1).values().apply(row),
                        (Integer) columns.get(2).values().apply(row)))
                .toList();
    }

    List<LocalDate> dates() {
        return slots.stream().map(slot -> slot.start.toLocalDate()).distinct().toList();
    }

    LocalDate busiestDate() {
        return Collections.max(slots, Comparator.comparingInt(Slot::needed))
                .start
                .toLocalDate();
    }

    /** In minutes. */
    int step() {
        return (int) ChronoUnit.MINUTES.between(slots.get(0).start, slots.get(1).start);
    }

    double pixelsAMinute() {
        return pixelsAMinute;
    }

    double xOf(LocalDateTime time) {
        return left + pixelsAMinute * ChronoUnit.MINUTES.between(first, time);
    }

    /** From an hour before the day's first need or shift to an hour after its last. */
    void show(LocalDate day, List<RosterShift> shifts, double from, double to, ChartTheme theme) {
        List<LocalDateTime> times = Stream.concat(
                        slots.stream()
                                .filter(slot -> slot.needed > 0
                                        && slot.start.toLocalDate().equals(day))
                                .map(Slot::start),
                        shifts.stream().flatMap(shift -> Stream.of(shift.start(), shift.end())))
                .sorted()
                .toList();
        first = (times.isEmpty() ? day.atTime(9, 0) : times.get(0))
                .truncatedTo(ChronoUnit.HOURS)
                .minusHours(1);
        LocalDateTime last = (times.isEmpty() ? day.atTime(17, 0) : times.get(times.size() - 1)).plusHours(1);
        left = from;
        pixelsAMinute = Math.max(1, to - from) / ChronoUnit.MINUTES.between(first, last);
        List<Slot> shown = slots.stream()
                .filter(slot -> !slot.start.isBefore(first) && slot.start.isBefore(last))
                .toList();
        int most = Math.max(
                1,
                shown.stream()
                        .mapToInt(slot -> Math.max(slot.needed, slot.present))
                        .max()
                        .orElse(1));
        double floor = HEIGHT - AXIS;
        double tall = (floor - 4) / most;
        double wide = step() * pixelsAMinute;
        canvas.setWidth(Math.max(0, to));
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), HEIGHT);
        Color ink = theme == ChartTheme.DARK ? Color.gray(0.9) : Color.gray(0.15);
        for (Slot slot : shown) {
            pen.setFill(color(theme.tint(1, 1)));
            pen.fillRect(
                    xOf(slot.start), floor - tall * slot.needed, wide, tall * Math.max(0, slot.needed - slot.present));
            pen.setFill(color(theme.tint(0, 0.35)));
            pen.fillRect(xOf(slot.start), floor - tall * slot.present, wide + 0.5, tall * slot.present);
            pen.setFill(ink);
            pen.fillRect(xOf(slot.start), floor - tall * slot.needed - 0.75, wide, 1.5);
        }
        pen.setFont(Font.font("Inter", 11));
        pen.setTextAlign(TextAlignment.LEFT);
        pen.fillText("Up to " + most + " people\nLine: needed\nBlue: on phones\nOrange: short", 2, 14);
        pen.setTextAlign(TextAlignment.CENTER);
        int hours = (int) Math.ceil(44 / (HOUR * pixelsAMinute));
        for (LocalDateTime time = first.plusHours(1); xOf(time) < to - 16; time = time.plusHours(hours)) {
            pen.fillText(time.toLocalTime().toString(), xOf(time), HEIGHT - 3);
        }
    }
}
