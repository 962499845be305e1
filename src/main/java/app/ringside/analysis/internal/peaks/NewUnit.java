package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.data.CallData;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A unit added to a group: so many customers, or a share of the group. */
public record NewUnit(String group, double amount, boolean isShare) {
    /** Reads lines of "group=2000" or "group=20%". */
    static List<NewUnit> parse(String text) {
        return Codecs.lines(text).stream().map(NewUnit::parseLine).toList();
    }

    private static NewUnit parseLine(String line) {
        int sign = line.lastIndexOf('=');
        InputException.unless(sign >= 0, "A new unit needs the form GROUP=N, not \"" + line + "\".");
        String group = line.substring(0, sign);
        boolean isShare = line.strip().endsWith("%");
        Double amount = TypedNumber.parse(line.substring(sign + 1), isShare ? "%" : "");
        if (amount == null || !(amount >= 0 && amount < 1e12)) {
            throw new InputException("The unit added to " + group + " must have a size of 0 or more.");
        }
        return new NewUnit(group, amount, isShare);
    }

    /** Its calls against all those of the last year, if it calls as its group does. */
    public double shareOfCalls(Selection selection) {
        CallData data = selection.data();
        String name = selection.dataset().groupNamed(group);
        double size = isShare ? 1 : selection.dataset().groupSizes().getOrDefault(name, 0.0);
        if (!(size > 0)) {
            throw sizeless(name);
        }
        double[] calls = new double[data.groups().levels().size()];
        selection.forEachRow(row -> calls[data.groups().code(row)] +=
                data.time(row) > selection.last() - 365L * WallTime.DAY && data.calls(row) > 0 ? data.calls(row) : 0);
        return amount
                / size
                * calls[data.groups().levels().indexOf(name)]
                / Math.max(1, Arrays.stream(calls).sum());
    }

    private static SettingException sizeless(String name) {
        return new SettingException(
                PeaksPanel.UNITS,
                name + " has no size to add to. Give its size, or add a share of it, as in " + name + "=20%.");
    }

    /** By group as {@code sizes} names it, each unit as a multiple of it. One whose group the filter leaves out is kept for when it comes back. */
    static Map<String, Double> growthIn(AnalysisRun run, Map<String, Double> sizes) {
        Map<String, Double> growth = new HashMap<>();
        for (NewUnit unit : run.get(PeaksPanel.UNITS)) {
            Map.Entry<String, Double> added = run.attempt(() -> unit.growthIn(sizes));
            if (added != null && added.getValue() > 0) {
                growth.put(added.getKey(), added.getValue());
            }
        }
        return growth;
    }

    private Map.Entry<String, Double> growthIn(Map<String, Double> sizes) {
        String name = sizes.keySet().stream()
                .filter(group::equalsIgnoreCase)
                .min(Comparator.comparing(other -> !other.equals(group)))
                .orElseThrow(() -> new SettingException(
                        PeaksPanel.UNITS,
                        "The model has no group \"" + group + "\" to add a unit to. It has: "
                                + String.join(", ", sizes.keySet()) + "."));
        double size = sizes.getOrDefault(name, Double.NaN);
        if (!isShare && !(size > 0)) {
            throw sizeless(name);
        }
        return Map.entry(name, isShare ? amount : amount / size);
    }
}
