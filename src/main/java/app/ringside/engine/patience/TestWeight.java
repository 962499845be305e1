package app.ringside.engine.patience;

/** How a comparison of baselines weighs early waits against late ones. */
public enum TestWeight {
    LOG_RANK("Log-rank"),
    GEHAN("Gehan"),
    TARONE_WARE("Tarone–Ware"),
    FLEMING_HARRINGTON("Fleming–Harrington");

    private final String label;

    TestWeight(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** From the calls at risk per series, and the pooled Kaplan–Meier curve just before the time. */
    double at(double atRiskShare, double survivalBefore) {
        return switch (this) {
            case LOG_RANK -> 1;
            case GEHAN -> atRiskShare;
            case TARONE_WARE -> Math.sqrt(atRiskShare);
            case FLEMING_HARRINGTON -> survivalBefore;
        };
    }
}
