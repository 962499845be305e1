package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.queues.QueueColumns;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.analysis.internal.queues.QueueGoals;
import app.ringside.analysis.internal.queues.QueueTexts;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.data.Dataset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The center's queues. {@link CenterQueues} reads them. */
public final class QueueSettings {
    private static final Panel.Group ALL = CenterSettings.newGroup();

    public static final Setting<List<QueueEntry>> QUEUES = ALL.add(Declaration.table(
                    "queues",
                    "--queue-table",
                    "Queues",
                    SideTable.of(QueueColumns.OF_THE_CENTER, QueueColumns::ofTheCenter)
                            .unless(text -> QueueColumns.givesCalls(text)
                                    ? Optional.of(QueueColumns.ofBoth(text))
                                    : Optional.empty())
                            .orIfBlank(List.of()),
                    QueueSettings::namesOf,
                    "Only the name is needed. A time is seconds, or as in 3:00, 4h or 2d. With a column calls_per_hour, Skills takes its calls from here.")
            .orBlank("the data's")
            .suchAs("queue,target,answer_within,aht\nCare,85%,30,200")
            .lines(5));

    /** A short way to give a command what the table's columns target and answer_within hold. */
    static final Setting<List<QueueEntry>> GOALS = ALL.add(Declaration.of(
                    "queue-targets",
                    "--queue-target",
                    "A queue's target",
                    Codecs.text("QUEUE=PERCENT/SECONDS", QueueGoals::parse),
                    "It takes the place of that in the table of queues.")
            .orBlank("the table's")
            .suchAs("Sales=90/15")
            .repeatable("\n")
            .withoutControl()
            .ofTheData());

    public static final Shorthand FILE = Shorthand.fromFile("--queues", QUEUES);

    private QueueSettings() {}

    public static List<Setting<?>> all() {
        return ALL.settings();
    }

    /** The data's queues, each with the channel that its name suggests. */
    public static Offer.Suggestion suggestion(Dataset dataset) {
        return new Offer.Suggestion(
                QueueTexts.ofTheCenter(dataset.groupNames().stream()
                        .filter(name -> !dataset.totalGroups().contains(name))
                        .map(QueueEntry::guessed)
                        .toList()),
                "from data");
    }

    public static String namesOf(List<QueueEntry> queues) {
        return queues.stream().map(QueueEntry::name).collect(Collectors.joining(", "));
    }
}
