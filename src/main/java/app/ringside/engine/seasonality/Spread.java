package app.ringside.engine.seasonality;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** How a set of counts is spread. Percentiles interpolate as Excel's PERCENTILE.INC does. */
public record Spread(int count, double mean, double sd, double min, double p10, double median, double p90, double max) {

    static Spread of(double[] values) {
        DescriptiveStatistics statistics = new DescriptiveStatistics(values);
        statistics.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
        return new Spread(
                values.length,
                statistics.getMean(),
                values.length > 1 ? statistics.getStandardDeviation() : Double.NaN,
                statistics.getMin(),
                statistics.getPercentile(10),
                statistics.getPercentile(50),
                statistics.getPercentile(90),
                statistics.getMax());
    }

    /** Gathers values under keys, then gives each key's spread in key order. */
    static final class ByKey<K extends Comparable<K>> {
        private final SortedMap<K, DoubleStream.Builder> values = new TreeMap<>();

        void add(K key, double value) {
            values.computeIfAbsent(key, unused -> DoubleStream.builder()).add(value);
        }

        SortedMap<K, Spread> spreads() {
            SortedMap<K, Spread> spreads = new TreeMap<>();
            values.forEach(
                    (key, gathered) -> spreads.put(key, of(gathered.build().toArray())));
            return Collections.unmodifiableSortedMap(spreads);
        }
    }
}
