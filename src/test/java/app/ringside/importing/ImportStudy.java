package app.ringside.importing;

import app.ringside.data.CallTotals;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.importing.PhoneTraffic.Truth;
import app.ringside.testing.Imports;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.util.List;
import java.util.stream.Stream;

/** Reads generated phone exports with no help, and sorts the results. */
public final class ImportStudy {
    enum Verdict {
        RIGHT,
        /** The calls are right, and nothing is wrong, but the answered calls or the handle time were not found. */
        PARTLY_READ,
        ASKED,
        MISREAD
    }

    private ImportStudy() {}

    public static void print() {
        int first = Integer.getInteger("ringside.seed", 7_300_000);
        Multimap<Verdict, String> results = run(first, Integer.getInteger("ringside.trials", 2000));
        Stream.of(Verdict.values())
                .forEach(verdict ->
                        System.out.println(verdict + " " + results.get(verdict).size()));
        results.get(Verdict.MISREAD).forEach(System.out::println);
    }

    static Multimap<Verdict, String> run(int firstSeed, int files) {
        Multimap<Verdict, String> results = ArrayListMultimap.create();
        for (int seed = firstSeed; seed < firstSeed + files; seed++) {
            RandomPhoneExport export = RandomPhoneExport.of(seed);
            try {
                CallTotals read = CallTotals.of(Selection.all(Imports.text(export.text())));
                results.put(
                        judge(read, export),
                        "seed " + seed + ": "
                                + List.of(read.calls(), read.answered(), read.meanWait(), read.meanHandle()) + " for "
                                + export.truth());
            } catch (InputException question) {
                results.put(Verdict.ASKED, "seed " + seed + ": " + question.getMessage());
            }
        }
        return results;
    }

    /** A warning excuses no wrong number. Means may be 2% off by rounding, and more for each row that was lost. */
    private static Verdict judge(CallTotals read, RandomPhoneExport export) {
        Truth truth = export.truth();
        double share = 0.02 + 6 * truth.slack() / truth.calls();
        boolean wrong = Math.abs(read.calls() - truth.calls()) > truth.slack()
                || Math.abs(read.answered() - truth.answered()) > truth.slack()
                || Math.abs(read.meanHandle() / truth.meanHandle() - 1) > share
                || Math.abs(read.meanWait() / truth.meanWait() - 1) > share;
        boolean countsOnly = !export.hasOutcomes();
        return wrong
                ? Verdict.MISREAD
                : countsOnly || !Double.isNaN(read.answered() + read.meanHandle())
                        ? Verdict.RIGHT
                        : Verdict.PARTLY_READ;
    }
}
