package app.ringside.engine.staffing;

import app.ringside.data.InputException;

/** A staffing input that cannot be used. It says which, so that a form can mark the field. */
public final class StaffingInputException extends InputException {
    private final StaffingInput input;

    StaffingInputException(StaffingInput input, String message) {
        super(message);
        this.input = input;
    }

    public StaffingInput input() {
        return input;
    }
}
