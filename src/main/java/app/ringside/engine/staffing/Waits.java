package app.ringside.engine.staffing;

/** What happens to the calls that have to wait. Times are in mean handle times. */
interface Waits {
    /** Their weight, where that of as many calls as agents is 1. */
    double logWeight();

    double meanWait();

    double answeredShare();

    double abandonedShare();

    /** The wait of the answered calls, spread over all waiting calls. */
    double waitOfAnswered();

    double answeredInTimeShare();

    /** Those that the service level is counted over. */
    double countedShare();
}
