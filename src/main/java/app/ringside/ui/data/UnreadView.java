package app.ringside.ui.data;

import app.ringside.data.CallLog;
import app.ringside.data.Dataset;
import app.ringside.data.Role;
import app.ringside.data.internal.Account;
import app.ringside.report.internal.inspect.ReadingStanding;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Workspace;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** The columns of counts or durations that were left unread, each with a button for the roles that it could have. */
final class UnreadView extends ScrollPane {
    private static final int MOST_LISTED = 100;

    private final GridPane grid = Controls.styled("unread", new GridPane());
    private final DataViewModel model;

    UnreadView(DataViewModel model, Workspace workspace) {
        this.model = model;
        setContent(grid);
        setFitToWidth(true);
        workspace.scopeProperty().map(Workspace.Scope::dataset).subscribe(dataset -> {
            grid.getChildren().clear();
            if (dataset != null) {
                show(dataset);
            }
        });
    }

    private void show(Dataset dataset) {
        List<Account.Unread> unread = dataset.origin().account().unread();
        boolean hasHandleTime =
                dataset.origin().sources().get(0).columns().stream().anyMatch(column -> column.role() == Role.HANDLE);
        if (unread.isEmpty()) {
            grid.add(Controls.label("No column of counts or durations was left unread.", Styles.TEXT_MUTED), 0, 0);
        }
        for (int row = 0; row < Math.min(unread.size(), MOST_LISTED); row++) {
            Account.Unread column = unread.get(row);
            FlowPane buttons = Controls.styled("total-fields", new FlowPane());
            for (Role role : rolesOf(column.kind(), dataset.data() instanceof CallLog)) {
                Button take = Controls.withId(
                        "unread-" + row + "-" + role.key(),
                        Controls.button(
                                role == Role.HANDLE && hasHandleTime ? "Add to the handle time" : role.label(),
                                null,
                                () -> model.readAs(column.header(), role),
                                Styles.SMALL));
                take.setAccessibleText("Read " + column.header() + " as " + role.label());
                buttons.getChildren().add(take);
            }
            // A project keeps the list, but not the file's rows.
            buttons.disableProperty().bind(model.readingProperty().isNull());
            GridPane.setHgrow(buttons, Priority.ALWAYS);
            grid.addRow(
                    row,
                    Controls.label(column.header(), "reading-topic"),
                    Controls.label("mean " + ReadingStanding.meanOf(column), "reading-text"),
                    buttons);
        }
    }

    private static List<Role> rolesOf(Account.Unread.Kind kind, boolean isLog) {
        if (isLog) {
            return List.of(Role.HANDLE, Role.WAIT, Role.IVR, Role.DURATION);
        }
        return switch (kind) {
            case DURATION -> List.of(Role.HANDLE, Role.WAIT);
            case SHARE -> List.of(Role.SERVICE_LEVEL, Role.ABANDON_RATE);
            case COUNT -> List.of(Role.CALLS, Role.ANSWERED, Role.ABANDONED, Role.HANDLE, Role.WAIT, Role.STAFFED);
        };
    }
}
