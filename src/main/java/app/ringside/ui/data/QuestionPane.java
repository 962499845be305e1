package app.ringside.ui.data;

import app.ringside.data.InputException;
import app.ringside.importing.ImportQuestion;
import app.ringside.importing.internal.detection.Question;
import app.ringside.ui.common.Controls;
import atlantafx.base.theme.Styles;
import java.time.Year;
import java.time.ZoneId;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The answers to a question about a file: a button for each reading, beside what it comes to. */
final class QuestionPane extends VBox {
    private static final int YEARS_OFFERED = 30;

    QuestionPane(DataViewModel model, ObservableValue<@Nullable InputException> asked) {
        getStyleClass().add("candidates");
        asked.subscribe(refusal -> {
            getChildren().clear();
            if (refusal instanceof ImportQuestion question) {
                question.candidates().forEach(candidate -> getChildren().add(answer(candidate, model)));
                if (question.topic() == ImportQuestion.Topic.YEAR) {
                    getChildren().add(years(model));
                }
            }
            setManaged(!getChildren().isEmpty());
        });
    }

    private Node answer(Question.Candidate candidate, DataViewModel model) {
        Button take = Controls.withId(
                "candidate-" + getChildren().size(),
                Controls.button(
                        candidate.option().label(),
                        null,
                        () -> model.answer(candidate.option().edit()),
                        Styles.ACCENT));
        take.setMnemonicParsing(false);
        HBox line = Controls.styled("bar", new HBox(take, Controls.paragraph(candidate.totals())));
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }

    private static Node years(DataViewModel model) {
        int now = Year.now(ZoneId.systemDefault()).getValue();
        ComboBox<Integer> years = Controls.withId("year", new ComboBox<>());
        IntStream.range(0, YEARS_OFFERED).forEach(back -> years.getItems().add(now - back));
        years.setPromptText("The first row's year…");
        years.setAccessibleText("The first row's year");
        years.valueProperty().addListener((property, before, year) -> model.answer(edit -> edit.year(year)));
        return years;
    }
}
