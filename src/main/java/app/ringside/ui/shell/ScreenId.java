package app.ringside.ui.shell;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.report.internal.values.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A screen in the navigation.
 *
 * @param heading of its group; empty for the first
 * @param analysis null for Start, Data and Report
 */
record ScreenId(
        String key,
        String title,
        String heading,
        String icon,
        @Nullable Analysis analysis) {
    static final ScreenId START = new ScreenId("start", "Start", "", "home", null);
    static final ScreenId DATA = new ScreenId("data", "Data", "", "database", null);

    static final ScreenId REPORT = new ScreenId("report", "Report", "", "share", null);

    /** In the order of the navigation. */
    static final List<ScreenId> ALL = Stream.concat(
                    Stream.of(START, DATA),
                    Analyses.withScreen().stream()
                            .sorted(Comparator.comparing(
                                    analysis -> analysis.about().stage()))
                            .map(ScreenId::of))
            .toList();

    static ScreenId named(String key) {
        return ALL.stream().filter(id -> id.key.equals(key)).findFirst().orElseThrow();
    }

    private static ScreenId of(Analysis analysis) {
        Analysis.About about = analysis.about();
        return new ScreenId(
                about.name(),
                about.title(),
                about.stage() == Analysis.Stage.SETUP ? "" : Wording.name(about.stage()),
                about.icon(),
                analysis);
    }

    boolean isFiltered() {
        return analysis != null;
    }
}
