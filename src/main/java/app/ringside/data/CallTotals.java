package app.ringside.data;

/** Running totals over any set of rows. A figure is NaN if no row recorded what it needs. */
public final class CallTotals {
    private final CallData data;
    private final Mean calls = new Mean();
    private final Mean answered = new Mean();
    private final Mean abandoned = new Mean();
    private final Mean abandonment = new Mean();
    private final Mean wait = new Mean();
    private final Mean handle = new Mean();
    private final Mean ivr = new Mean();
    private final Mean serviceLevel = new Mean();
    private double leftInIvr;
    private double abandonedWithWait;

    public CallTotals(CallData data) {
        this.data = data;
    }

    public static CallTotals of(Selection selection) {
        CallTotals totals = new CallTotals(selection.data());
        selection.forEachRow(totals::add);
        return totals;
    }

    public void add(int row) {
        double offered = data.calls(row);
        double lost = data.abandoned(row);
        calls.add(offered, 1);
        answered.add(data.answered(row), 1);
        abandoned.add(lost, 1);
        double handled = Double.isNaN(data.answered(row)) ? offered : data.answered(row);
        handle.add(data.handleSeconds(row), handled);
        if (data instanceof CallLog log) {
            addCall(log, row);
        } else if (data instanceof VolumeTable table) {
            serviceLevel.add(table.serviceLevel(row), offered);
            abandonment.add(lost / offered, offered);
            wait.add(data.waitSeconds(row), handled);
        }
    }

    private void addCall(CallLog log, int row) {
        ivr.add(log.ivrSeconds(row), 1);
        if (log.outcome(row) == Outcome.LEFT_IN_IVR) {
            leftInIvr++;
            return;
        }
        abandonment.add(log.abandoned(row), 1);
        wait.add(log.waitSeconds(row), 1);
        if (log.outcome(row) == Outcome.ABANDONED && log.waitSeconds(row) > 0) {
            abandonedWithWait++;
        }
    }

    public double calls() {
        return calls.total();
    }

    public double answered() {
        return answered.total();
    }

    public double abandoned() {
        return abandoned.total();
    }

    public double leftInIvr() {
        return data instanceof CallLog && answered.weight > 0 ? leftInIvr : Double.NaN;
    }

    /** Abandoned calls as a share of those that asked for an agent. */
    public double abandonment() {
        return abandonment.value();
    }

    /** The share of calls that asked for an agent. */
    public double agentShare() {
        return 1 - leftInIvr / calls();
    }

    public double meanWait() {
        return wait.value();
    }

    public double meanHandle() {
        return handle.value();
    }

    /** The service level that a table itself reports, weighted by the calls. */
    public double reportedServiceLevel() {
        return serviceLevel.value();
    }

    public double meanIvrTime() {
        return ivr.value();
    }

    /** The number of abandonments that {@link #meanPatience} rests on. */
    public double timedAbandonments() {
        return abandonedWithWait;
    }

    /** All waiting over the number of abandonments: the maximum-likelihood mean of exponential patience. */
    public double meanPatience() {
        return abandonedWithWait > 0 ? wait.total() / abandonedWithWait : Double.NaN;
    }

    private static final class Mean {
        private double sum;
        private double weight;

        void add(double value, double times) {
            if (Double.isFinite(value) && times > 0) {
                sum += value * times;
                weight += times;
            }
        }

        double total() {
            return weight > 0 ? sum : Double.NaN;
        }

        double value() {
            return sum / weight;
        }
    }
}
