package app.ringside.ui.staffing;

import static java.util.Objects.requireNonNull;

import app.ringside.engine.staffing.AgentRange;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.ui.common.NumberField;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The staffing inputs as fields, and the settings that they add up to. */
public final class StaffingFields {
    static final String USUAL_HANDLE_TIME = "180";

    private final Map<StaffingInput, NumberField> fields = new EnumMap<>(StaffingInput.class);

    public StaffingFields(Runnable onEdit) {
        add(StaffingInput.CALLS_PER_HOUR, "Calls", "200", "", "Call attempts in the period chosen above.");
        add(
                StaffingInput.HANDLE_TIME,
                "Handle time",
                USUAL_HANDLE_TIME,
                "",
                "AHT: talk, hold and after-call work. Type seconds, or minutes as 3:00.");
        add(StaffingInput.SERVICE_LEVEL, "Service level", "80", "", "The share of calls to answer in time.");
        add(StaffingInput.ANSWER_WITHIN, "Answered within", "20", "", "The time that the service level counts up to.");
        add(
                StaffingInput.SHRINKAGE,
                "Shrinkage",
                "",
                "none",
                "The share of paid time spent off the phones: breaks, training, absence.");
        add(
                StaffingInput.MAX_OCCUPANCY,
                "Occupancy cap",
                "",
                "none",
                "The most of their time that agents should spend on calls.");
        add(StaffingInput.AGENTS, "Try agents", "", "required", "See how a number of your own would perform.");
        add(
                StaffingInput.PATIENCE,
                "Mean patience",
                "",
                "endless",
                "How long a caller would wait, on average, before hanging up.");
        add(
                StaffingInput.LINES,
                "Lines",
                "",
                "no limit",
                "Calls that can be in the IVR, the queue and service at once.");
        add(
                StaffingInput.IVR_TIME,
                "IVR time",
                "",
                "no IVR",
                "Mean time in the IVR, during which a call holds a line.");
        add(StaffingInput.AGENT_SHARE, "Ask for an agent", "", "100", "The share of calls that go on to an agent.");
        add(
                StaffingInput.MAX_BLOCKING,
                "Blocked, at most",
                "",
                "any",
                "With this limit, the fewest lines are found too.");
        add(
                StaffingInput.MAX_ABANDONMENT,
                "Abandoned, at most",
                "",
                "any",
                "The share of calls that may hang up while waiting.");
        add(StaffingInput.MAX_WAIT_PROBABILITY, "Waiting, at most", "", "any", "The highest P(W>0).");
        add(StaffingInput.MAX_ASA, "ASA, at most", "", "any", "The longest average speed of answer.");
        fields.values().forEach(field -> field.textProperty().addListener((property, before, now) -> onEdit.run()));
    }

    public NumberField get(StaffingInput input) {
        return requireNonNull(fields.get(input));
    }

    /** Marks every field at fault, and returns whether there was none. */
    public boolean validate() {
        return fields.values().stream().map(NumberField::validate).reduce(true, Boolean::logicalAnd);
    }

    /** {@code periodsPerHour} says what the number of calls is per. */
    StaffingSettings settings(double periodsPerHour) {
        Integer agents = get(StaffingInput.AGENTS).optionalWhole();
        return new StaffingSettings(
                traffic(get(StaffingInput.CALLS_PER_HOUR).value() * periodsPerHour),
                targets(),
                get(StaffingInput.LINES).optionalWhole(),
                agents == null ? null : new AgentRange(agents, agents),
                shrinkage());
    }

    public Traffic traffic(double callsPerHour) {
        return new Traffic(
                callsPerHour,
                get(StaffingInput.HANDLE_TIME).value(),
                get(StaffingInput.PATIENCE).optional(),
                get(StaffingInput.IVR_TIME).optional(),
                Objects.requireNonNullElse(get(StaffingInput.AGENT_SHARE).optional(), 1.0));
    }

    public Targets targets() {
        return new Targets(
                get(StaffingInput.SERVICE_LEVEL).value(),
                get(StaffingInput.ANSWER_WITHIN).value(),
                get(StaffingInput.MAX_ASA).optional(),
                get(StaffingInput.MAX_WAIT_PROBABILITY).optional(),
                get(StaffingInput.MAX_ABANDONMENT).optional(),
                get(StaffingInput.MAX_OCCUPANCY).optional(),
                get(StaffingInput.MAX_BLOCKING).optional());
    }

    public double shrinkage() {
        return Objects.requireNonNullElse(get(StaffingInput.SHRINKAGE).optional(), 0.0);
    }

    private void add(StaffingInput input, String label, String initial, String whenBlank, String help) {
        String unit = input.isShare() ? "%" : input.isDuration() ? "s" : "";
        String id = input.name().toLowerCase(Locale.ROOT).replace('_', '-');
        fields.put(
                input, new NumberField(new NumberField.Spec(id, label, unit, whenBlank, help), initial, input::check));
    }
}
