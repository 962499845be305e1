package app.ringside.engine.staffing;

import app.ringside.data.InputException;
import java.util.Objects;

/** What an agent and a line cost an hour, and what each blocked or abandoned call costs. */
public record Costs(double agent, double line, double lostCall) {
    public Costs {
        InputException.unless(agent > 0 && agent < 1e12, "The cost of an agent must be above 0.");
        InputException.unless(
                line >= 0 && line < 1e12 && lostCall >= 0 && lostCall < 1e12,
                "The costs of a line and of a lost call must be 0 or more.");
    }

    /** Unlimited lines are taken as free. */
    public double perHour(Traffic traffic, Performance center) {
        double lost = center.blocking() + (1 - center.blocking()) * traffic.agentShare() * center.abandonment();
        return agent * center.agents()
                + line * Objects.requireNonNullElse(center.lines(), 0)
                + lostCall * traffic.callsPerHour() * lost;
    }
}
