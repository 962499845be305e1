package app.ringside.engine.schedule.internal;

import java.util.List;

/** One person's shifts, all of one type, in order. */
public record Tour(int type, List<Duty> duties) {
    /** In minutes: {@code start} from the first midnight, and each pause's from {@code start}. */
    public record Duty(int start, List<Integer> pauses) {
        public int day() {
            return Math.floorDiv(start, Need.DAY);
        }
    }

    Tour with(Duty old, Duty replacement) {
        return new Tour(
                type,
                duties.stream()
                        .map(duty -> duty.equals(old) ? replacement : duty)
                        .toList());
    }
}
