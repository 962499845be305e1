package app.ringside.ui.internal.schedule;

import app.ringside.analysis.internal.schedule.EditedRoster.Cover;
import app.ringside.report.ChartTheme;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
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

    private LocalDateTime first = LocalDateTime.MIN;
    private double left;
    private double pixelsAMinute = 1;

    CoverStrip() {
        getChildren().add(canvas);
        canvas.setManaged(false);
        setMinHeight(HEIGHT);
    }

    static Color color(java.awt.Color color) {
        return Color.rgb(color.getRed(), color.getGreen(), color.getBlue());
    }

    double pixelsAMinute() {
        return pixelsAMinute;
    }

    double xOf(LocalDateTime time) {
        return left + pixelsAMinute * ChronoUnit.MINUTES.between(first, time);
    }

    /** From an hour before the day's first need or shift to an hour after its last. */
    void show(RosterViewModel.Day own, double from, double to, ChartTheme theme) {
        LocalDate day = own.date();
        List<Cover> slots = own.cover();
        List<LocalDateTime> times = Stream.concat(
                        slots.stream()
                                .filter(slot -> slot.needed() > 0
                                        && slot.start().toLocalDate().equals(day))
                                .map(Cover::start),
                        own.shifts().stream().flatMap(shift -> Stream.of(shift.start(), shift.end())))
                .sorted()
                .toList();
        first = (times.isEmpty() ? day.atTime(9, 0) : times.get(0))
                .truncatedTo(ChronoUnit.HOURS)
                .minusHours(1);
        LocalDateTime last = (times.isEmpty() ? day.atTime(17, 0) : times.get(times.size() - 1)).plusHours(1);
        left = from;
        pixelsAMinute = Math.max(1, to - from) / ChronoUnit.MINUTES.between(first, last);
        List<Cover> shown = slots.stream()
                .filter(slot -> !slot.start().isBefore(first) && slot.start().isBefore(last))
                .toList();
        int most = Math.max(
                1,
                shown.stream()
                        .mapToInt(slot -> Math.max(slot.needed(), slot.present()))
                        .max()
                        .orElse(1));
        double floor = HEIGHT - AXIS;
        double tall = (floor - 4) / most;
        double wide = own.step() * pixelsAMinute;
        canvas.setWidth(Math.max(0, to));
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), HEIGHT);
        Color ink = theme == ChartTheme.DARK ? Color.gray(0.9) : Color.gray(0.15);
        for (Cover slot : shown) {
            pen.setFill(color(theme.tint(1, 1)));
            pen.fillRect(
                    xOf(slot.start()),
                    floor - tall * slot.needed(),
                    wide,
                    tall * Math.max(0, slot.needed() - slot.present()));
            pen.setFill(color(theme.tint(0, 0.35)));
            pen.fillRect(xOf(slot.start()), floor - tall * slot.present(), wide + 0.5, tall * slot.present());
            pen.setFill(ink);
            pen.fillRect(xOf(slot.start()), floor - tall * slot.needed() - 0.75, wide, 1.5);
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
