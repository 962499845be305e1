package app.ringside.ui.data;

import static java.util.Objects.requireNonNull;

import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.ui.common.Workspace;
import com.google.common.collect.Sets;
import java.util.Objects;
import java.util.Set;

/** What the analyst's work keeps when the same files are read another way. */
final class Rereading {
    private Rereading() {}

    /** Puts the new reading in the place of the open one, and returns what to say of it. */
    static String replace(Workspace workspace, Dataset asImported, Dataset reread) {
        Workspace.Scope scope = workspace.scope();
        Filter filter = fitted(scope.filter(), reread);
        workspace.revise(withTypedSizes(asImported, requireNonNull(scope.dataset()), reread), filter);
        return "Imported again."
                + (filter.equals(scope.filter()) ? "" : " Part of the filter no longer applies, and was dropped.");
    }

    /** The sizes that were typed or cleared, for the groups that are still there. */
    private static Dataset withTypedSizes(Dataset asImported, Dataset open, Dataset reread) {
        Dataset sized = reread;
        for (String group : reread.groupNames()) {
            Double size = open.groupSizes().get(group);
            if (!Objects.equals(size, asImported.groupSizes().get(group))) {
                sized = sized.withGroupSize(group, size);
            }
        }
        return sized;
    }

    /** As much of the filter as the data can still be filtered by. */
    private static Filter fitted(Filter filter, Dataset dataset) {
        Interval finest = dataset.data().resolution();
        Set<String> groups = Set.copyOf(dataset.groupNames());
        return new Filter(
                filter.from(),
                filter.to(),
                finest.isLongerThanDay() ? Filter.NONE.weekdays() : filter.weekdays(),
                finest.isWithinDay() ? filter.hours() : HourRange.ALL_DAY,
                Sets.intersection(filter.only(), groups),
                Sets.intersection(filter.except(), groups));
    }
}
