package app.ringside.engine.peaks;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.Tabulated;
import app.ringside.engine.peaks.internal.Tidying;
import app.ringside.work.Progress;
import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Margins and copulas for some groups, fitted to data or entered by their parameters. Margins are in calls. */
public final class PeakModel {
    private final List<String> groups;
    private final Map<String, Double> sizes;
    private final Interval interval;
    private final List<Block> blocks;
    private final @Nullable Panel panel;
    private final FitSettings settings;
    private final List<String> warnings;
    private final Trend trend;
    private final List<Supplier<Tabulated[][]>> tables;

    PeakModel(
            List<String> groups,
            Map<String, Double> sizes,
            Interval interval,
            List<Block> blocks,
            @Nullable Panel panel,
            FitSettings settings,
            List<String> warnings,
            Trend trend) {
        this.groups = groups;
        this.sizes = sizes;
        this.interval = interval;
        this.blocks = blocks;
        this.panel = panel;
        this.settings = settings;
        this.warnings = List.copyOf(warnings);
        this.trend = trend;
        tables = blocks.stream()
                .<Supplier<Tabulated[][]>>map(block -> Suppliers.memoize(() -> tablesOf(block)))
                .toList();
    }

    public static PeakModel fit(Selection selection, FitSettings settings, Progress progress) {
        return fit(selection, settings, Tidying.NONE, progress);
    }

    /** {@code Tidying} is internal, and may change. */
    public static PeakModel fit(Selection selection, FitSettings asked, Tidying tidying, Progress progress) {
        progress.step(0, "Fitting margins and copula");
        List<String> warnings = new ArrayList<>();
        Map<String, Double> sizes = new HashMap<>(selection.dataset().groupSizes());
        Panel all = Panel.of(selection, asked, warnings);
        Panel alike = tidying.likeDays() ? PanelTidier.likeDays(all) : all;
        Panel folded = tidying.foldsTinyGroups() ? PanelTidier.foldTinyGroups(alike, sizes) : alike;
        boolean automatic = tidying.removesClearTrend() && !asked.removeTrend();
        Optional<Panel> restated = automatic ? PanelTidier.atLastYearsLevel(folded) : Optional.empty();
        Panel observed = automatic && restated.isEmpty() && Trend.of(folded).isSteep()
                ? PanelTidier.recent(folded, warnings)
                : folded;
        Trend trend = Trend.of(observed);
        FitSettings settings = new FitSettings(
                asked.every(),
                asked.seasons(),
                asked.margins(),
                asked.copula(),
                asked.method(),
                asked.removeTrend() || restated.isPresent() || (automatic && trend.isClear() && !trend.isSteep()));
        Panel panel = restated.orElseGet(() -> settings.removeTrend() ? Trend.removeFrom(observed) : observed);
        List<Panel> parts = panel.blocks();
        List<Block> blocks = Parallel.map(
                parts.size(),
                "Fitting margins and copula",
                progress,
                part -> Block.fit(parts.get(part), settings, progress));
        warnAboutFit(panel, blocks, Block.marginsFor(panel, settings), warnings);
        return new PeakModel(panel.groups(), sizes, panel.interval(), blocks, panel, settings, warnings, trend);
    }

    public List<String> groups() {
        return groups;
    }

    /** NaN if the group has none. */
    public double size(String group) {
        return sizes.getOrDefault(group, Double.NaN);
    }

    public Interval interval() {
        return interval;
    }

    public List<Block> blocks() {
        return blocks;
    }

    public List<String> strata() {
        return blocks.stream().flatMap(block -> block.strata().stream()).toList();
    }

    public List<String> warnings() {
        return warnings;
    }

    /** In the data as it came, whether or not it was then removed. */
    public Trend trend() {
        return trend;
    }

    public FitSettings settings() {
        return settings;
    }

    public int periods() {
        return panel == null ? 0 : panel.size();
    }

    Optional<Panel> panel() {
        return Optional.ofNullable(panel);
    }

    /** By stratum and group. */
    Tabulated[][] tables(int block) {
        return tables.get(block).get();
    }

    /** The same model fitted to other periods. Joint likelihood would take too long, and moves the percentile little. */
    PeakModel refit(Panel periods, Progress progress) {
        FitSettings quick = settings.method() != FitSettings.Method.JOINT
                ? settings
                : new FitSettings(
                        settings.every(),
                        settings.seasons(),
                        settings.margins(),
                        settings.copula(),
                        FitSettings.Method.IFM,
                        false);
        List<Block> refitted = periods.blocks().stream()
                .map(part -> Block.fit(part, quick, progress))
                .toList();
        return new PeakModel(groups, sizes, interval, refitted, null, quick, List.of(), trend);
    }

    private static Tabulated[][] tablesOf(Block block) {
        return IntStream.range(0, block.strata().size())
                .mapToObj(stratum -> block.margins().stream()
                        .map(margins -> margins.get(stratum).table())
                        .toArray(Tabulated[]::new))
                .toArray(Tabulated[][]::new);
    }

    private static void warnAboutFit(Panel panel, List<Block> blocks, FitSettings.Margins kind, List<String> warnings) {
        BiConsumer<String, BiPredicate<Block, Integer>> naming = (warning, applies) -> {
            String names = IntStream.range(0, panel.groups().size())
                    .filter(group -> blocks.stream().anyMatch(block -> applies.test(block, group)))
                    .mapToObj(panel.groups()::get)
                    .collect(Collectors.joining(", "));
            if (!names.isEmpty()) {
                warnings.add(warning + names + ".");
            }
        };
        if (kind == FitSettings.Margins.PARETO) {
            naming.accept(
                    "Too few high values for a Pareto tail, in some periods, in: ",
                    (block, group) -> block.margins().get(group).stream()
                            .anyMatch(margin -> margin instanceof EmpiricalMargin own && !own.hasTail()));
        } else if (kind != FitSettings.Margins.EMPIRICAL) {
            naming.accept(
                    "Constant or nearly so, and therefore taken as observed: ",
                    (block, group) -> block.fits().get(group).isEmpty());
            naming.accept(
                    "Periods with no calls get a chance of their own, which the margin cannot give, in: ",
                    (block, group) -> block.fits()
                            .get(group)
                            .filter(fit -> Doubles.max(fit.chancesOfNone()) > 0)
                            .isPresent());
        }
        if (panel.groups().size() > 1
                && blocks.stream().anyMatch(block -> block.copula().isShrunk())
                && !panel.interval().isWithinDay()) {
            warnings.add(
                    "With " + panel.groups().size() + " groups and " + panel.size()
                            + " periods, or groups that move exactly together, the correlations cannot each be estimated; they are pulled towards their mean.");
        }
        if (panel.size() < 6 * panel.strata().size()) {
            warnings.add("There are only " + panel.size() + " periods for "
                    + panel.strata().size()
                    + " seasons, so the spread is underestimated and the percentile is likely too low.");
        }
    }
}
