package app.ringside.importing;

import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Sorts rows by time, keeping file order among equals. It works bucket by bucket, so Cancel is never kept waiting. */
final class TimeOrder {
    private static final int BUCKET_BITS = 16;

    private TimeOrder() {}

    static int[] of(LongColumn times, int size, Progress progress) {
        long earliest = Long.MAX_VALUE;
        long latest = Long.MIN_VALUE;
        boolean sorted = true;
        for (int row = 0; row < size; row++) {
            long time = times.get(row);
            sorted &= time >= latest;
            earliest = Math.min(earliest, time);
            latest = Math.max(latest, time);
        }
        if (sorted) {
            return IntStream.range(0, size).toArray();
        }
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(latest - earliest) - BUCKET_BITS);
        int[] ends = new int[(1 << BUCKET_BITS) + 1];
        for (int row = 0; row < size; row++) {
            ends[(int) ((times.get(row) - earliest) >>> shift) + 1]++;
        }
        Arrays.parallelPrefix(ends, Integer::sum);
        progress.checkCancelled();
        int[] order = new int[size];
        for (int row = 0; row < size; row++) {
            order[ends[(int) ((times.get(row) - earliest) >>> shift)]++] = row;
        }
        long[] keys = new long[0];
        int start = 0;
        for (int end : ends) {
            progress.checkCancelled();
            keys = end - start > keys.length ? new long[end - start] : keys;
            for (int i = start; i < end; i++) {
                keys[i - start] = ((times.get(order[i]) - earliest) & ((1L << shift) - 1)) << 32 | order[i];
            }
            Arrays.sort(keys, 0, end - start);
            for (int i = start; i < end; i++) {
                order[i] = (int) keys[i - start];
            }
            start = end;
        }
        return order;
    }
}
