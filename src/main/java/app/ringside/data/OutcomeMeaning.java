package app.ringside.data;

/** What a word in a log's outcome column stands for. The names are stored: add to them, and rename none. */
public enum OutcomeMeaning {
    ANSWERED("Answered"),
    ABANDONED("Abandoned in the queue"),
    HUNG_UP("Hung up: abandoned if it waited, else left in the IVR"),
    LEFT_IN_IVR("Left in the IVR"),
    NOT_ABANDONED("Answered if it has handle time, else left in the IVR"),
    BY_HANDLE_TIME("Answered if it has handle time, else hung up"),
    OTHER("A call with some other end"),
    IGNORE("Not a call: leave it out");

    private final String label;

    OutcomeMeaning(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
