package app.ringside.importing.internal.checking;

import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.ImportChoices;
import app.ringside.data.Selection;
import app.ringside.data.internal.Account;
import app.ringside.importing.internal.building.Gathering;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.work.Progress;
import java.io.IOException;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * What a layout makes of its sampled rows.
 *
 * @param asked the analyst's own answers, without those being tried
 */
record Trial(Layout layout, ImportChoices asked, Dataset dataset, CallTotals totals) {
    private static final byte[] ANY_KEY = new byte[16];

    static Trial of(Layout layout, ImportChoices asked, Progress progress) throws IOException {
        Gathering gathering = new Gathering(layout.isLog(), ANY_KEY, false);
        gathering.read(layout.sampled(), "", progress.stage(0, 0));
        Dataset dataset = gathering.finish(Account.NONE, progress.stage(0, 0));
        return new Trial(layout, asked, dataset, CallTotals.of(new Selection(dataset, Filter.NONE, progress)));
    }

    Roles roles() {
        return layout.roles();
    }

    boolean wasAsked(ColumnProfile column) {
        return asked.roles().keySet().stream()
                .anyMatch(name -> roles().find(name).filter(column::equals).isPresent());
    }

    /** Whether another reading says the same of the calls, to within rounding. */
    boolean agreesWith(Trial other) {
        return dataset.data().first() == other.dataset.data().first()
                && Stream.<ToDoubleFunction<CallTotals>>of(
                                CallTotals::calls,
                                CallTotals::answered,
                                CallTotals::abandoned,
                                CallTotals::meanWait,
                                CallTotals::meanHandle)
                        .allMatch(figure -> {
                            double own = figure.applyAsDouble(totals);
                            double theirs = figure.applyAsDouble(other.totals);
                            return Double.isNaN(own) ? Double.isNaN(theirs) : Math.abs(own - theirs) <= 1e-6 * own;
                        });
    }

    /** The figures that the phone system's own report would have. */
    String inWords() {
        return TotalsInWords.of(dataset, totals)
                + (layout.sample().isWhole()
                        ? ""
                        : ", in the first " + count(layout.sample().rows().size()) + " rows");
    }

    static String count(double value) {
        return String.format(Locale.US, "%,.0f", value);
    }

    static String seconds(double value) {
        return String.format(Locale.US, value < 10 ? "%.1f s" : "%,.0f s", value);
    }
}
