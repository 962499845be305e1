package app.ringside.data;

import app.ringside.data.internal.Account;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Imported calls, with what is known about their groups and how they were read.
 *
 * @param totalGroups groups that are the sum of the others, and so are left out unless asked for by name
 * @param groupSizes customers or population by group, for the groups that have one
 */
public record Dataset(CallData data, Set<String> totalGroups, Map<String, Double> groupSizes, Origin origin) {
    public Dataset {
        totalGroups = Set.copyOf(totalGroups);
        groupSizes = Map.copyOf(groupSizes);
    }

    public List<String> groupNames() {
        return data.groups().levels();
    }

    /** The group with this name, in any case. */
    public String groupNamed(String name) {
        List<String> names = groupNames();
        if (names.contains(name)) {
            return name;
        }
        return names.stream()
                .filter(level -> level.equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no group \"" + name + "\". The groups are: "
                        + String.join(", ", names.subList(0, Math.min(names.size(), 12)))
                        + (names.size() > 12 ? ", …" : ".")));
    }

    /** This data with another word on how sure its reading is. The type of that is internal, and may change. */
    public Dataset withStanding(Account.Standing standing) {
        return new Dataset(
                data,
                totalGroups,
                groupSizes,
                new Origin(origin.sources(), origin.problems(), origin.account().with(standing)));
    }

    /** This data with one group's size typed in, or taken away if {@code size} is null. */
    public Dataset withGroupSize(String group, @Nullable Double size) {
        Map<String, Double> sizes = new HashMap<>(groupSizes);
        if (size == null) {
            sizes.remove(groupNamed(group));
        } else if (size > 0 && Double.isFinite(size)) {
            sizes.put(groupNamed(group), size);
        } else {
            throw new InputException("The size of " + group + " must be a number above 0.");
        }
        return new Dataset(data, totalGroups, sizes, origin);
    }
}
