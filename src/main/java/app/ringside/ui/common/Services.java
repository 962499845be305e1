package app.ringside.ui.common;

import app.ringside.report.ChartTheme;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.StringProperty;

/**
 * The collaborators that every screen is given.
 *
 * @param status a line for the status bar about what was just done
 */
public record Services(
        Workspace workspace, Jobs jobs, Dialogs dialogs, ObjectProperty<ChartTheme> theme, StringProperty status) {}
