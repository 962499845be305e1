package app.ringside.ui.shell;

import app.ringside.report.internal.inspect.ReadingStanding;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Jobs;
import app.ringside.ui.common.Services;
import atlantafx.base.theme.Styles;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** What is running, how far it is, and Cancel; and, under every screen, that the data is only a guess if it is. */
final class StatusBar extends HBox {
    /** Quick jobs, such as those that follow a slider, would only make the bar flicker. */
    private static final javafx.util.Duration QUIET_SPELL = javafx.util.Duration.millis(200);

    StatusBar(Services services, Runnable showData) {
        Jobs jobs = services.jobs();
        BooleanProperty working = new SimpleBooleanProperty();
        PauseTransition delay = new PauseTransition(QUIET_SPELL);
        delay.setOnFinished(event -> working.set(true));
        jobs.busy().subscribe(busy -> {
            if (busy) {
                delay.playFromStart();
            } else {
                delay.stop();
                working.set(false);
            }
        });
        Label message = Controls.withId("status", Controls.label(""));
        message.textProperty().bind(working.flatMap(busy -> busy ? jobs.activity() : services.status()));
        ProgressBar progress = new ProgressBar();
        progress.progressProperty().bind(jobs.progress());
        progress.setPrefWidth(180);
        Button cancel = Controls.withId("cancel", Controls.button("Cancel", null, jobs::cancelAll, Styles.SMALL));
        Hyperlink unconfirmed =
                Controls.withId("unconfirmed", new Hyperlink(ReadingStanding.UNCONFIRMED + " Check it…"));
        unconfirmed.setOnAction(event -> showData.run());
        unconfirmed.setMinWidth(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        message,
                        Controls.spacer(),
                        Controls.shownWhen(
                                unconfirmed,
                                services.workspace()
                                        .scopeProperty()
                                        .map(scope -> scope.dataset() != null
                                                && !ReadingStanding.isConfirmed(
                                                        scope.dataset().origin()))),
                        Controls.shownWhen(progress, working),
                        Controls.shownWhen(cancel, working));
        getStyleClass().add("status-line");
    }
}
