package app.ringside.ui.internal.screen;

import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.Services;
import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The frame of an analysis screen: its result or what stands in the way, beside its settings. */
public class ScreenFrame extends BorderPane {
    @SuppressWarnings("this-escape") // Its one subclass adds nothing.
    protected ScreenFrame(
            AnalysisViewModel model, SectionView result, Services services, DataOffers offers, Node... settings) {
        ObservableValue<Boolean> hasResult = model.sectionProperty().isNotNull();
        model.sectionProperty().subscribe(result::show);
        result.visibleProperty().bind(hasResult);
        // A result that no longer matches the inputs must not be read, copied or saved as if it did.
        result.disableProperty().bind(model.obstacleProperty().isNotNull());

        ObservableValue<AnalysisViewModel.Remedy> remedy =
                model.obstacleProperty().map(AnalysisViewModel.Obstacle::remedy).orElse(AnalysisViewModel.Remedy.NONE);
        Function<AnalysisViewModel.Remedy, ObservableValue<Boolean>> offering =
                wanted -> remedy.map(now -> now == wanted);
        ObservableValue<Boolean> wantsData = remedy.map(
                now -> now == AnalysisViewModel.Remedy.OPEN_DATA || now == AnalysisViewModel.Remedy.OFFER_DATA);
        HBox remedies = Controls.styled(
                "bar",
                new HBox(
                        Controls.shownWhen(
                                Controls.button("Open a file…", Feather.FOLDER, offers.chooseFiles(), Styles.ACCENT),
                                wantsData),
                        Controls.shownWhen(Controls.button("Try a sample", null, offers.openSample()), wantsData),
                        Controls.shownWhen(
                                Controls.button("Reset the filter", null, model::resetFilter),
                                offering.apply(AnalysisViewModel.Remedy.RESET_FILTER)),
                        Controls.shownWhen(
                                Controls.button("Run again", Feather.REFRESH_CW, model::refresh),
                                offering.apply(AnalysisViewModel.Remedy.RUN_AGAIN))));
        remedies.setAlignment(Pos.CENTER);
        VBox obstacle = Controls.styled(
                "obstacle",
                new VBox(
                        Controls.paragraph(
                                model.obstacleProperty()
                                        .map(AnalysisViewModel.Obstacle::message)
                                        .orElse("")
                                        .flatMap(message -> services.jobs()
                                                .activity()
                                                .map(activity -> !message.isEmpty()
                                                        ? message
                                                        : activity.isEmpty() ? "Working…" : activity + "…")),
                                "obstacle-message"),
                        remedies));
        obstacle.visibleProperty().bind(model.sectionProperty().isNull());

        StackPane content = Controls.styled("screen-content", new StackPane(result, obstacle));
        content.setMinSize(0, 0);
        setCenter(content);
        ScrollPane panel = Controls.sidePanel(settings);
        setRight(Controls.shownWhen(
                panel, offering.apply(AnalysisViewModel.Remedy.OPEN_DATA).map(needsData -> !needsData)));
    }
}
