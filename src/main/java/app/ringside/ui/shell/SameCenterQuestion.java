package app.ringside.ui.shell;

import app.ringside.analysis.internal.brief.ReportPanel;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.ui.common.Dialogs;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks whether other data is from the same center, and in the same breath whether to save what the answer would lose. */
final class SameCenterQuestion {
    /** One of the buttons. */
    record Reply(String label, boolean isSame, boolean savesFirst) {}

    private SameCenterQuestion() {}

    /** Whether anything would carry over to other data but a screen's ticks and choices, which tell nothing of a center. */
    static boolean isDue(SettingValues values) {
        List<Setting<?>> views = Stream.concat(
                        Analyses.SCREENS.stream().flatMap(analysis -> analysis.panel().ownSettings().stream()),
                        ReportPanel.settings().stream())
                .filter(setting -> setting.center().isEmpty())
                .filter(setting -> setting.codec().editor() == Editor.TOGGLE
                        || setting.codec().editor() == Editor.CHOICE)
                .toList();
        return !values.without(views)
                .without(Analyses.settingsOfTheData())
                .texts()
                .isEmpty();
    }

    /** Empty if the analyst cancels. Each flag says whether that answer would drop unsaved work. */
    static Optional<Reply> ask(Dialogs dialogs, boolean yesLosesWork, boolean noLosesWork) {
        List<Reply> replies = Stream.concat(replies("Yes", true, yesLosesWork), replies("No", false, noLosesWork))
                .toList();
        String message =
                "Yes keeps your hours, targets, calendar, people and other settings for the new data. No starts afresh, with none of them."
                        + (yesLosesWork
                                ? "\n\nSome unsaved work belongs to the open data, and goes with it unless you save first."
                                : noLosesWork ? "\n\nThey have not been saved." : "");
        return dialogs.choose("Is this the same center?", message, Lists.transform(replies, Reply::label)).stream()
                .mapToObj(replies::get)
                .findFirst();
    }

    private static Stream<Reply> replies(String word, boolean isSame, boolean losesWork) {
        return losesWork
                ? Stream.of(
                        new Reply(word + ", save first", isSame, true), new Reply(word + ", don't save", isSame, false))
                : Stream.of(new Reply(word, isSame, false));
    }
}
