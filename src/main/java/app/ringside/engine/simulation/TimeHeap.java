package app.ringside.engine.simulation;

import java.util.Arrays;

/** A min-heap of times from 0 up, each with a key. It allocates nothing but to grow, which a queue of objects cannot match. */
final class TimeHeap {
    private static final long NEVER = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    /** Doubles that are not negative sort as their bits do, and bits compare without a branch. */
    private long[] times = {NEVER, NEVER};

    private long[] keys = new long[2];
    private int size;

    int size() {
        return size;
    }

    /** Infinite if the heap is empty. */
    double earliest() {
        return Double.longBitsToDouble(times[0]);
    }

    long earliestKey() {
        return keys[0];
    }

    void add(double time, long key) {
        if (size + 2 > times.length) {
            times = Arrays.copyOf(times, 2 * times.length);
            keys = Arrays.copyOf(keys, times.length);
            Arrays.fill(times, size, times.length, NEVER);
        }
        long bits = Double.doubleToRawLongBits(time);
        int at = size++;
        for (int parent = (at - 1) >> 1; at > 0 && times[parent] > bits; parent = (at - 1) >> 1) {
            times[at] = times[parent];
            keys[at] = keys[parent];
            at = parent;
        }
        times[at] = bits;
        keys[at] = key;
    }

    void removeEarliest() {
        long last = times[--size];
        times[size] = NEVER;
        if (size > 0) {
            sink(last, keys[size]);
        }
    }

    void replaceEarliest(double time) {
        sink(Double.doubleToRawLongBits(time), 0);
    }

    private void sink(long bits, long key) {
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += (int) ((times[child + 1] - times[child]) >>> 63);
            if (times[child] >= bits) {
                break;
            }
            times[at] = times[child];
            keys[at] = keys[child];
            at = child;
        }
        times[at] = bits;
        keys[at] = key;
    }
}
