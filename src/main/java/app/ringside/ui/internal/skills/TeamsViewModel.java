package app.ringside.ui.internal.skills;

import static java.util.Objects.requireNonNull;

import app.ringside.analysis.internal.TypedRows;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.analysis.internal.skills.EditedTeams;
import app.ringside.analysis.internal.skills.SkillsResult;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.screen.LiveDocument;
import app.ringside.ui.internal.screen.ScreenViewModel;
import app.ringside.ui.internal.tables.RowsViewModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The teams and the queues of Skills as the analyst changes them. */
public final class TeamsViewModel {
    private final RowsViewModel teams;
    private final RowsViewModel queues;

    public TeamsViewModel(ScreenViewModel screen, Services services) {
        LiveDocument<SkillsResult, EditedTeams> document =
                new LiveDocument<>(screen, services.workspace(), SkillsResult.class, EditedTeams::of);
        teams = rowsOf(document, EditedTeams::teamRows, EditedTeams::storingTeams);
        queues = rowsOf(document, EditedTeams::queueRows, EditedTeams::storingQueues);
    }

    public RowsViewModel teams() {
        return teams;
    }

    public RowsViewModel queues() {
        return queues;
    }

    private static RowsViewModel rowsOf(
            LiveDocument<SkillsResult, EditedTeams> document,
            Function<EditedTeams, TypedRows> part,
            BiFunction<EditedTeams, TypedRows, UnaryOperator<SettingValues>> storing) {
        ObservableValue<@Nullable TypedRows> rows = document.value().map(part);
        return new RowsViewModel(
                rows,
                () -> likeTheLast(requireNonNull(rows.getValue()).rows()),
                changed -> document.edit(present -> storing.apply(present, changed)));
    }

    private static List<String> likeTheLast(List<List<String>> rows) {
        List<String> row = new ArrayList<>(rows.get(rows.size() - 1));
        row.set(
                0,
                IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> "New " + number)
                        .filter(name ->
                                rows.stream().noneMatch(other -> other.get(0).equalsIgnoreCase(name)))
                        .findFirst()
                        .orElseThrow());
        return row;
    }
}
