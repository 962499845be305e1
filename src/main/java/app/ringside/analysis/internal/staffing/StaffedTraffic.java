package app.ringside.analysis.internal.staffing;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.ObservedCalls;
import app.ringside.analysis.internal.center.PooledQueues;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.staffing.ObservedTraffic;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.curves.VolumeSpread;
import app.ringside.report.internal.staffing.StaffingPresenter;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Maps;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calls that Staffing and the simulator are asked about: what was typed here, else what was typed for the center, and otherwise what the data shows. */
public final class StaffedTraffic {
    /** Staffing's own settings try out figures for one interval, so typing in them leaves the center's alone. */
    private static final Map<Setting<Double>, Setting<Double>> CENTERS =
            Map.of(StaffingPanel.HANDLE_TIME, CallSettings.HANDLE_TIME, StaffingPanel.PATIENCE, CallSettings.PATIENCE);

    private static final Results.Step<Optional<VolumeSpread>> SPREADS = new Results.Step<>(4);

    private final AnalysisRun run;
    private final @Nullable ObservedTraffic observed;
    private final PooledQueues queues;

    StaffedTraffic(AnalysisRun run) {
        this.run = run;
        observed = run.hasData() ? observe(run) : null;
        queues = queuesOf(run);
    }

    private static PooledQueues queuesOf(AnalysisRun run) {
        return new PooledQueues(run, run.optional(CallSettings.HANDLE_TIME), run.optional(CallSettings.PATIENCE));
    }

    PooledQueues queues() {
        return queues;
    }

    /** The screen's, unless the center has others for these queues. It also says what else is made of theirs. */
    Targets targets() {
        Targets usual = StaffingPanel.TARGETS.targets(run.inputs());
        boolean typesHandleTime = run.inputs().values().has(StaffingPanel.HANDLE_TIME);
        boolean typesPatience = run.inputs().values().has(StaffingPanel.PATIENCE);

        queues.explain(usual, typesHandleTime, typesPatience);
        return queues.targets(usual);
    }

    /** The settings that it reads. */
    static List<Setting<?>> settings() {
        return List.of(
                StaffingPanel.WEEKDAY,
                StaffingPanel.TIME,
                StaffingPanel.PERIOD,
                CenterSettings.OPEN,
                StaffingPanel.CALLS,
                StaffingPanel.HANDLE_TIME,
                StaffingPanel.PATIENCE,
                StaffingPanel.PATIENCE_CURVE,
                StaffingPanel.IVR_TIME,
                StaffingPanel.AGENT_SHARE,
                StaffingPanel.MEASURED);
    }

    /** The settings that {@link #patience} reads. */
    public static List<Setting<?>> patienceSettings() {
        return Stream.of(
                        List.<Setting<?>>of(
                                StaffingPanel.WEEKDAY,
                                StaffingPanel.TIME,
                                StaffingPanel.PATIENCE,
                                StaffingPanel.PATIENCE_CURVE,
                                StaffingPanel.MEASURED),
                        CallSettings.all(),
                        QueueSettings.all())
                .flatMap(List::stream)
                .toList();
    }

    /** The mean patience that Staffing takes; empty if it has none, or takes the log's whole curve. */
    public static Optional<PatienceInUse> patience(AnalysisRun run) {
        Double ofTheQueues = run.inputs().values().has(StaffingPanel.PATIENCE)
                ? null
                : queuesOf(run).patience();
        if (ofTheQueues != null) {
            return Optional.of(new PatienceInUse(ofTheQueues, ""));
        }
        if (isTyped(run, StaffingPanel.PATIENCE)) {
            return Optional.ofNullable(run.optional(inForce(run, StaffingPanel.PATIENCE)))
                    .map(mean -> new PatienceInUse(mean, ""));
        }
        if (!run.get(StaffingPanel.MEASURED) || run.get(StaffingPanel.PATIENCE_CURVE)) {
            return Optional.empty();
        }

        try {
            ObservedTraffic seen =
                    ObservedCalls.at(run, run.optional(StaffingPanel.WEEKDAY), run.optional(StaffingPanel.TIME));
            return seen.meanPatience() > 0
                    ? Optional.of(new PatienceInUse(seen.meanPatience(), timeOf(seen)))
                    : Optional.empty();
        } catch (InputException noCallsThen) {
            return Optional.empty();
        }
    }

    static void offerToShare(AnalysisRun run) {
        Map<Setting<Double>, Setting<Double>> typed = Maps.filterKeys(
                CENTERS,
                own -> run.inputs().values().has(own) && !run.inputs().text(own).isBlank());
        if (!typed.isEmpty()) {
            run.offer(StaffingPanel.SHARE, new Offer.Change(values -> {
                SettingValues shared = values.without(List.copyOf(typed.keySet()));
                for (Map.Entry<Setting<Double>, Setting<Double>> pair : typed.entrySet()) {
                    shared = shared.with(pair.getValue(), run.inputs().text(pair.getKey()));
                }
                return shared;
            }));
        }
    }

    /** The center's, if that is typed and Staffing's own is not. */
    private static Setting<Double> inForce(AnalysisRun run, Setting<Double> own) {
        Setting<Double> centers = CENTERS.get(own);
        return centers == null || run.inputs().values().has(own) || run.optional(centers) == null ? own : centers;
    }

    private static boolean isTyped(AnalysisRun run, Setting<Double> own) {
        return run.inputs().values().has(inForce(run, own));
    }

    Traffic traffic() {
        double periodsAnHour = 1 / CountedPeriod.hours(run);
        Double calls = figure(StaffingPanel.CALLS, seen -> seen.callsPerHour() / periodsAnHour);
        if (calls == null) {
            throw new SettingException(StaffingPanel.CALLS, "Give the calls an hour, or a file to take them from.");
        }
        Traffic traffic = at(calls * periodsAnHour);
        if (observed != null) {

            run.offer(
                    StaffingPanel.PROVENANCE,
                    new Offer.Remark("The data has " + Wording.count(observed.callsPerHour()) + " calls an hour. "
                            + StaffingPresenter.describe(observed) + whatTheDataLacks(traffic)));
        }
        return traffic;
    }

    private String whatTheDataLacks(Traffic traffic) {
        return (traffic.meanPatience() == null
                                && run.get(StaffingPanel.MEASURED)
                                && !isTyped(run, StaffingPanel.PATIENCE)
                        ? " The data shows no patience, so nobody hangs up."
                        : "")
                + (spread().isPresent() ? "" : " A band for busy days needs a week or more of calls by day.");
    }

    /** How the calls of that time vary from day to day. Typed calls are taken to vary in the same proportion. */
    Optional<VolumeSpread> spread() {
        ObservedTraffic then = observed;
        return then == null
                ? Optional.empty()
                : run.remember(SPREADS, List.of(then), () -> VolumeSpread.of(run.ordinaryDays(), then));
    }

    /** The time whose calls are staffed for, as "Sunday 10:00–10:30"; empty if they were typed. */
    String time() {
        return observed == null || run.inputs().values().has(StaffingPanel.CALLS) ? "" : timeOf(observed);
    }

    /** That of the time whose calls are staffed for, if it varies and the calls are the data's. */
    public static double shrinkage(AnalysisRun run, ShrinkageTable table, boolean areTyped) {
        ObservedTraffic then = table.isConstant() || areTyped || !run.hasData() ? null : observe(run);
        return then == null || then.weekday() == null || then.hours() == null
                ? table.mean()
                : table.at(then.weekday(), then.hours().start());
    }

    public static String timeOf(ObservedTraffic observed) {
        DayOfWeek weekday = observed.weekday();
        HourRange hours = observed.hours();
        return weekday == null
                ? "an assumed busy hour of an average day"
                : Wording.name(weekday) + " " + (hours == null ? "in an assumed busy hour" : hours.label());
    }

    Traffic at(double callsPerHour) {
        Traffic plain = exponential(callsPerHour);
        MeasuredPatience curve =
                run.get(StaffingPanel.PATIENCE_CURVE) ? run.attempt(() -> MeasuredPatience.required(run)) : null;
        if (curve == null) {
            return plain;
        }
        if (!isTyped(run, StaffingPanel.PATIENCE) && queues.patience() == null) {
            run.offer(
                    StaffingPanel.PATIENCE, new Offer.Suggestion(TypedNumber.rounded(curve.mean(), "s"), "from data"));
        }
        return withCurve(plain, curve);
    }

    /** The same calls under the other law of patience, if the log has a curve and callers hang up. */
    Optional<Traffic> withOtherPatience(Traffic traffic) {
        Optional<MeasuredPatience> curve =
                traffic.meanPatience() == null ? Optional.empty() : MeasuredPatience.find(run);
        return curve.map(found -> traffic.patienceLaw() == null
                ? withCurve(traffic, found)
                : new Traffic(
                        traffic.callsPerHour(),
                        traffic.meanHandleTime(),
                        traffic.meanPatience(),
                        traffic.meanIvrTime(),
                        traffic.agentShare()));
    }

    private Traffic withCurve(Traffic traffic, MeasuredPatience curve) {
        boolean isOfTheQueues =
                queues.patience() != null && !run.inputs().values().has(StaffingPanel.PATIENCE);
        return curve.applyTo(
                traffic, isOfTheQueues ? queues.patience() : run.optional(inForce(run, StaffingPanel.PATIENCE)));
    }

    private Traffic exponential(double callsPerHour) {
        Double handleTime = duration(StaffingPanel.HANDLE_TIME, queues.handleTime(), ObservedTraffic::meanHandleTime);
        if (handleTime == null) {
            throw new SettingException(
                    StaffingPanel.HANDLE_TIME,
                    (observed == null ? "" : "The data has no handle times. ")
                            + "Give the mean handle time in seconds.");
        }
        if (observed != null
                && Double.isNaN(observed.meanHandleTime())
                && queues.handleTime() == null
                && !isTyped(run, StaffingPanel.HANDLE_TIME)) {
            run.warn(assumedHandleTime(""));
        }
        boolean measured = run.get(StaffingPanel.MEASURED);
        return new Traffic(
                callsPerHour,
                handleTime,
                duration(
                        StaffingPanel.PATIENCE, queues.patience(), seen -> measured ? seen.meanPatience() : Double.NaN),
                figure(StaffingPanel.IVR_TIME, seen -> measured ? seen.meanIvrTime() : Double.NaN),
                Objects.requireNonNullElse(
                        figure(
                                StaffingPanel.AGENT_SHARE,
                                seen -> seen.agentShare() == 1 ? Double.NaN : seen.agentShare()),
                        1.0));
    }

    public static String assumedHandleTime(String where) {
        return "The data has no handle times, so " + Wording.counted(CallSettings.USUAL_HANDLE_TIME, "second")
                + " is assumed. Give your own" + where + ".";
    }

    private @Nullable Double duration(
            Setting<Double> setting, @Nullable Double ofTheCenter, ToDoubleFunction<ObservedTraffic> of) {
        if (ofTheCenter == null) {
            return figure(setting, of);
        }
        run.offer(setting, new Offer.Suggestion(TypedNumber.rounded(ofTheCenter, "s"), "the queues'"));
        return run.inputs().values().has(setting) ? run.optional(setting) : ofTheCenter;
    }

    private @Nullable Double figure(Setting<Double> setting, ToDoubleFunction<ObservedTraffic> of) {
        Setting<Double> source = inForce(run, setting);
        if (source.isOfTheCenter()) {
            run.offer(setting, new Offer.Suggestion(run.inputs().text(source), "the center's"));
            return run.get(source);
        }
        double seen = observed == null ? Double.NaN : of.applyAsDouble(observed);
        if (observed != null) {
            run.offer(
                    setting,
                    Double.isNaN(seen)
                            ? new Offer.Suggestion(setting.fallback(run.inputs().defaults()), "assumed")
                            : new Offer.Suggestion(
                                    TypedNumber.rounded(seen, setting.codec().unit()), "from data"));
        }
        return Double.isNaN(seen) || run.inputs().values().has(setting) ? run.optional(setting) : Double.valueOf(seen);
    }

    public static ObservedTraffic observe(AnalysisRun run) {
        run.noteSpecialDays();
        return ObservedCalls.at(run, run.optional(StaffingPanel.WEEKDAY), run.optional(StaffingPanel.TIME));
    }
}
