package app.ringside.engine.staffing;

import app.ringside.engine.staffing.internal.PatienceLaw;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a center is offered and how they behave. Durations are means, in seconds.
 *
 * @param meanPatience null if callers never hang up
 * @param meanIvrTime null if there is no IVR
 * @param agentShare the share of calls that ask for an agent
 * @param patienceLaw null if patience is exponential; its type is internal, and may change
 */
public record Traffic(
        double callsPerHour,
        double meanHandleTime,
        @Nullable Double meanPatience,
        @Nullable Double meanIvrTime,
        double agentShare,
        @Nullable PatienceLaw patienceLaw) {
    public Traffic(
            double callsPerHour,
            double meanHandleTime,
            @Nullable Double meanPatience,
            @Nullable Double meanIvrTime,
            double agentShare) {
        this(callsPerHour, meanHandleTime, meanPatience, meanIvrTime, agentShare, null);
    }

    public Traffic {
        patienceLaw = meanPatience == null ? null : patienceLaw;
        StaffingInput.CALLS_PER_HOUR.check(callsPerHour);
        StaffingInput.HANDLE_TIME.check(meanHandleTime);
        StaffingInput.PATIENCE.check(meanPatience);
        StaffingInput.IVR_TIME.check(meanIvrTime);
        StaffingInput.AGENT_SHARE.check(agentShare);
        if (callsPerHour * agentShare * meanHandleTime / 3600 > StaffingInput.MOST_AGENTS) {
            throw StaffingInput.CALLS_PER_HOUR.refusal(
                    "These calls and this handle time are work for more than 100,000 agents, the most allowed.");
        }
        if (meanIvrTime != null && callsPerHour * meanIvrTime / 3600 > StaffingInput.MOST_LINES) {
            throw StaffingInput.IVR_TIME.refusal("The IVR alone would fill more than 200,000 lines, the most allowed.");
        }
    }

    /** The traffic of Erlang C: every call wants an agent and waits for one. */
    public static Traffic plain(double callsPerHour, double meanHandleTime) {
        return new Traffic(callsPerHour, meanHandleTime, null, null, 1);
    }

    /** The same callers at another rate. */
    public Traffic at(double otherCallsPerHour) {
        return at(otherCallsPerHour, meanHandleTime);
    }

    /** The same callers at another rate and handle time. */
    public Traffic at(double otherCallsPerHour, double otherHandleTime) {
        return new Traffic(otherCallsPerHour, otherHandleTime, meanPatience, meanIvrTime, agentShare, patienceLaw);
    }

    /** The work offered to the agents, in Erlangs. */
    public double agentLoad() {
        return callsPerHour * agentShare * meanHandleTime / 3600;
    }

    /** The work offered to the IVR, in Erlangs. */
    public double ivrLoad() {
        return meanIvrTime == null ? 0 : callsPerHour * meanIvrTime / 3600;
    }

    /** Abandonments of one waiting caller in the time of one handled call. */
    double impatience() {
        return meanPatience == null ? 0 : meanHandleTime / meanPatience;
    }
}
