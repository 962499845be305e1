package app.ringside.data;

/** How a call ended. */
public enum Outcome {
    ANSWERED,
    /** Hung up while waiting for an agent. */
    ABANDONED,
    /** Never asked for an agent. */
    LEFT_IN_IVR,
    /** A call whose end is unknown, or none of the above, such as voicemail or a busy signal. */
    OTHER
}
