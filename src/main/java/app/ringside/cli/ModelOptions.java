package app.ringside.cli;

import app.ringside.data.InputException;
import app.ringside.engine.plan.CallFigures;
import app.ringside.engine.staffing.ObservedTraffic;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.Traffic;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that describe a center. One left out means that part is absent. */
final class ModelOptions {
    @CommandLine.Option(names = "--calls-per-hour", paramLabel = "N", description = "Call attempts an hour.")
    private @Nullable Double callsPerHour;

    @CommandLine.Option(names = "--aht", paramLabel = "SECONDS", description = "Mean handle time.")
    private @Nullable Double handleTime;

    @CommandLine.Option(names = "--lines", paramLabel = "N", description = "Lines; unlimited if left out.")
    private @Nullable Integer lines;

    @CommandLine.Option(
            names = "--patience",
            paramLabel = "SECONDS",
            description = "Mean patience; endless if left out.")
    private @Nullable Double patience;

    @CommandLine.Option(
            names = "--ivr-time",
            paramLabel = "SECONDS",
            description = "Mean time in the IVR; none if left out.")
    private @Nullable Double ivrTime;

    @CommandLine.Option(
            names = "--agent-share",
            paramLabel = "SHARE",
            description = "The share of calls that ask for an agent (default: 1).")
    private @Nullable Double agentShare;

    @CommandLine.Option(names = "--measured", description = "Take patience and IVR time from the log too.")
    private boolean measured;

    static String flagOf(StaffingInput input) {
        return switch (input) {
            case HANDLE_TIME -> "--aht";
            case SERVICE_LEVEL -> "--target";
            case MAX_WAIT_PROBABILITY -> "--max-wait-share";
            case MAX_ABANDONMENT -> "--max-abandon";
            case MAX_BLOCKING -> "--max-block";
            default -> "--" + input.name().toLowerCase(Locale.ROOT).replace('_', '-');
        };
    }

    @Nullable
    Integer lines() {
        return lines;
    }

    CallFigures figures() {
        return new CallFigures(handleTime, patience, ivrTime, agentShare, measured);
    }

    boolean hasCallsPerHour() {
        return callsPerHour != null;
    }

    /** Flags win over what the data shows. */
    Traffic traffic(@Nullable ObservedTraffic observed) {
        Double calls = orObserved(callsPerHour, observed, ObservedTraffic::callsPerHour);
        if (calls == null) {
            throw new InputException("Give --calls-per-hour, or a file to take it from.");
        }
        return trafficAt(calls, observed);
    }

    Traffic trafficAt(double calls, @Nullable ObservedTraffic observed) {
        Double handle = orObserved(handleTime, observed, ObservedTraffic::meanHandleTime);
        if (handle == null) {
            throw new InputException((observed == null ? "" : "The data has no handle times. ")
                    + "Give --aht, the mean handle time in seconds.");
        }
        return new Traffic(
                calls,
                handle,
                orObserved(patience, measured ? observed : null, ObservedTraffic::meanPatience),
                orObserved(ivrTime, measured ? observed : null, ObservedTraffic::meanIvrTime),
                Objects.requireNonNullElse(orObserved(agentShare, observed, ObservedTraffic::agentShare), 1.0));
    }

    private static @Nullable Double orObserved(
            @Nullable Double flag, @Nullable ObservedTraffic observed, ToDoubleFunction<ObservedTraffic> figure) {
        if (flag != null || observed == null) {
            return flag;
        }
        return Double.isNaN(figure.applyAsDouble(observed)) ? null : figure.applyAsDouble(observed);
    }
}
