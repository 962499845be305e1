package app.ringside.engine.schedule.internal;

import app.ringside.data.InputException;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** A need and its rules on the one grid of time that fits them both. */
public final class ShiftGrid {
    private static final int FINEST = 15;

    final Need need;
    final Rules rules;
    final int step;
    final int perDay;
    final int[] wanted;

    /** By type: the slots of the day at which it may start, in order. */
    final int[][] starts;

    public ShiftGrid(Need need, Rules rules) {
        InputException.unless(
                rules.tours() == Rules.Tours.NONE || need.days() == Need.WEEK_DAYS,
                "Tours need a week; this need covers " + need.days() + (need.days() == 1 ? " day." : " days."));
        this.need = need;
        this.rules = rules;
        step = IntStream.of(60, 30)
                .filter(length ->
                        need.step() % length == 0 && rules.shifts().stream().allMatch(type -> fits(type, length)))
                .findFirst()
                .orElse(FINEST);
        rules.shifts()
                .forEach(type -> InputException.unless(
                        type.pauses().stream().allMatch(pause -> up(pause.first(), step) <= pause.last() / step),
                        "Each pause of " + type.name() + " must be able to start on a quarter hour."));
        perDay = Need.DAY / step;
        wanted = IntStream.range(0, need.days() * perDay)
                .map(slot -> need.people().get(slot * step / need.step()))
                .toArray();
        starts = rules.shifts().stream().map(this::startsOf).toArray(int[][]::new);
    }

    public Need need() {
        return need;
    }

    public Rules rules() {
        return rules;
    }

    /** In minutes. */
    public int step() {
        return step;
    }

    public int slots() {
        return wanted.length;
    }

    public int wanted(int slot) {
        return wanted[slot];
    }

    public int[] cover(List<Tour> tours) {
        int[] cover = new int[slots()];
        tours.forEach(tour -> IntStream.of(slotsOf(tour)).forEach(slot -> cover[slot]++));
        return cover;
    }

    boolean mayStart(int type, int minute) {
        return minute % step == 0 && Arrays.binarySearch(starts[type], Math.floorMod(minute, Need.DAY) / step) >= 0;
    }

    /** Those that it is on the phones for throughout. */
    int[] slotsOf(Tour tour) {
        ShiftType type = rules.shifts().get(tour.type());
        int length = type.minutes() / step;
        int[] slots = new int[length * tour.duties().size()];
        int count = 0;
        for (Tour.Duty duty : tour.duties()) {
            long paused = 0;
            for (int pause = 0; pause < duty.pauses().size(); pause++) {
                paused |= ((1L << up(type.pauses().get(pause).minutes(), step)) - 1)
                        << (duty.pauses().get(pause) / step);
            }
            for (int part = 0; part < length; part++) {
                int slot = duty.start() / step + part;
                if ((paused >> part & 1) == 0 && (rules.repeats() || (slot >= 0 && slot < wanted.length))) {
                    slots[count++] = Math.floorMod(slot, wanted.length);
                }
            }
        }
        return Arrays.copyOf(slots, count);
    }

    String nameOf(int slot) {
        return DateTimeFormatter.ofPattern("EEE d MMM HH:mm", Locale.US).format(need.at(slot * step));
    }

    static int up(int minutes, int step) {
        return (minutes + step - 1) / step;
    }

    private static boolean fits(ShiftType type, int step) {
        return type.minutes() % step == 0
                && type.pauses().stream()
                        .allMatch(
                                pause -> pause.minutes() % step == 0 && up(pause.first(), step) <= pause.last() / step);
    }

    /** A shift that is longer than the opening hours runs on past closing, unless its own end is limited. */
    private int[] startsOf(ShiftType type) {
        IntSummaryStatistics open = IntStream.range(0, wanted.length)
                .filter(slot -> wanted[slot] > 0)
                .map(slot -> slot % perDay * step)
                .summaryStatistics();
        boolean neverCloses = open.getMin() == 0 && open.getMax() + step == Need.DAY;
        Integer earliest = type.earliest();
        Integer latest = type.latest();
        int first = earliest != null
                ? earliest
                : latest != null ? Math.min(open.getMin(), latest - type.minutes()) : open.getMin();
        int last;
        if (latest != null) {
            last = (latest <= first ? latest + Need.DAY : latest) - type.minutes();
        } else {
            last = neverCloses ? Need.DAY - 1 : Math.max(first, open.getMax() + step - type.minutes());
        }
        // An hourly need would otherwise leave a shift of 8:30 no way to end at closing.
        return IntStream.rangeClosed(first, last)
                .filter(minute ->
                        minute % step == 0 && (minute % need.step() == 0 || minute == first || minute == last))
                .map(minute -> Math.floorMod(minute, Need.DAY) / step)
                .distinct()
                .sorted()
                .toArray();
    }
}
