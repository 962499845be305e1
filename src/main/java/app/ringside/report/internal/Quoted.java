package app.ringside.report.internal;

import app.ringside.report.Section;
import java.util.function.Function;

/** What was found, with the section that presents it. Figures come from the first; only words and charts are quoted from the second. */
public record Quoted<T>(T found, Section section) {
    public <U> Quoted<U> map(Function<T, U> part) {
        return new Quoted<>(part.apply(found), section);
    }
}
