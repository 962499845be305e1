package app.ringside.analysis.internal.settings;

import java.util.ArrayList;
import java.util.List;

/** The settings of one analysis, in the groups and the order of its side panel. It is filled once, as its class loads. */
public final class Panel {
    /** What a group holds. */
    public sealed interface Item permits Setting, Hint, Action {}

    /** A line of explanation. An analysis may replace its text. */
    public record Hint(String id, String text) implements Item {}

    /**
     * A button that makes the changes that the analysis last offered for it.
     *
     * @param screen the analysis to go to afterwards; empty to stay
     */
    public record Action(String id, String label, String help, String screen) implements Item {}

    private final String owner;
    private final List<Group> groups = new ArrayList<>();
    private final List<Shorthand> shorthands = new ArrayList<>();

    public Panel(String owner) {
        this.owner = owner;
    }

    /** A group that is always in view; its title may be empty. */
    public Group open(String title) {
        return add(new Group(title, false));
    }

    public Group folded(String title) {
        return add(new Group(title, true));
    }

    public void add(Shorthand shorthand) {
        shorthands.add(shorthand);
    }

    public List<Group> groups() {
        return List.copyOf(groups);
    }

    public List<Shorthand> shorthands() {
        return List.copyOf(shorthands);
    }

    public List<Setting<?>> settings() {
        return groups.stream().flatMap(group -> group.settings().stream()).toList();
    }

    /** Without those of the center that it only shows. */
    public List<Setting<?>> ownSettings() {
        return settings().stream()
                .filter(setting -> setting.owner().equals(owner))
                .toList();
    }

    private Group add(Group group) {
        groups.add(group);
        return group;
    }

    /** Settings that are shown together. */
    public final class Group {
        private final String title;
        private final boolean folded;
        private final List<Item> items = new ArrayList<>();

        private Group(String title, boolean folded) {
            this.title = title;
            this.folded = folded;
        }

        public <T> Setting<T> add(Declaration<T> declaration) {
            return put(new Setting<>(owner, declaration));
        }

        public <I extends Item> I put(I item) {
            items.add(item);
            return item;
        }

        public void hint(String text) {
            put(new Hint("", text));
        }

        public String title() {
            return title;
        }

        public boolean isFolded() {
            return folded;
        }

        public List<Item> items() {
            return List.copyOf(items);
        }

        public List<Setting<?>> settings() {
            return items.stream()
                    .filter(Setting.class::isInstance)
                    .<Setting<?>>map(item -> (Setting<?>) item)
                    .toList();
        }
    }
}
