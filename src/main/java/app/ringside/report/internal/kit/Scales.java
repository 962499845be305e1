package app.ringside.report.internal.kit;

import app.ringside.report.Scale;
import java.util.List;

/** The axes of charts. */
public final class Scales {
    private Scales() {}

    public static Scale of(String label, Scale.Kind kind) {
        return new Scale(label, kind, List.of());
    }

    public static Scale categories(String label, List<String> names) {
        return new Scale(label, Scale.Kind.CATEGORY, List.copyOf(names));
    }
}
