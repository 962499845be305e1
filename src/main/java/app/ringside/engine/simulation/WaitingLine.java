package app.ringside.engine.simulation;

/** One queue's waiting calls, first come first, in a ring of primitives. */
final class WaitingLine {
    private static final int FIELDS = 4;

    private double[] cells = new double[16 * FIELDS];
    private int head;
    private int size;

    int size() {
        return size;
    }

    void add(double arrival, double leaves, double work, int period) {
        if (size * FIELDS == cells.length) {
            double[] larger = new double[2 * cells.length];
            System.arraycopy(cells, head, larger, 0, cells.length - head);
            System.arraycopy(cells, 0, larger, cells.length - head, head);
            cells = larger;
            head = 0;
        }
        int at = (head + FIELDS * size++) & (cells.length - 1);
        cells[at] = arrival;
        cells[at + 1] = leaves;
        cells[at + 2] = work;
        cells[at + 3] = period;
    }

    void removeFirst() {
        head = (head + FIELDS) & (cells.length - 1);
        size--;
    }

    double firstArrival() {
        return cells[head];
    }

    /** When it would give up. */
    double firstLeaves() {
        return cells[head + 1];
    }

    double firstWork() {
        return cells[head + 2];
    }

    int firstPeriod() {
        return (int) cells[head + 3];
    }
}
