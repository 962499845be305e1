package app.ringside.ui.common;

import app.ringside.data.Filter;
import app.ringside.data.InputException;
import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.ui.common.internal.ChartClick;
import app.ringside.work.Job;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** A screen that turns the workspace and its own settings into a section, in the background and only while shown. */
public abstract class AnalysisViewModel {
    /** Why there is no result, and the way out that the screen offers. */
    public record Obstacle(String message, Remedy remedy) {}

    /** What the analyst is offered to get past an obstacle. */
    public enum Remedy {
        OPEN_DATA,
        /** As {@link #OPEN_DATA}, but the settings stay in view, since they offer a way too. */
        OFFER_DATA,
        RESET_FILTER,
        RUN_AGAIN,
        /** The fault is marked at a field, and the last result stays in view, dimmed. */
        FIX_INPUT,
        NONE
    }

    private final Workspace workspace;
    private final Jobs.Slot slot;
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final ObjectProperty<@Nullable Section> section = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Obstacle> obstacle = new SimpleObjectProperty<>();
    private final StringProperty wantedPage = new SimpleStringProperty("");
    private final Dialogs dialogs;
    private final Settings settings = new Settings();
    private boolean outdated = true;
    private boolean needed;

    @SuppressWarnings("this-escape") // The listeners are called only after a later change.
    protected AnalysisViewModel(Services services) {
        workspace = services.workspace();
        dialogs = services.dialogs();
        slot = services.jobs().newSlot();
        shown.addListener(changed -> computeIfDue());
        workspace.scopeProperty().addListener((property, before, now) -> {
            boolean newCalls = !now.hasSameCalls(before);
            if (newCalls) {
                section.set(null);
            }
            scopeChanged(newCalls);
            refresh();
        });
    }

    /** Starts the work for the present settings, by {@link #run} or {@link #block}. */
    protected abstract void compute();

    /** Lets a screen drop what it had worked out from the earlier data or filter. */
    protected void scopeChanged(boolean newCalls) {}

    /** Where a click on one of its charts leads. The type is internal, and may change. */
    protected Optional<ChartClick> clickOn(Chart chart) {
        return Optional.empty();
    }

    /** The screen's inputs as text, for those that add them here. */
    public final Settings settings() {
        return settings;
    }

    /** Keeps the result up to date though the screen is not shown, as a report needs. */
    public final void setNeeded(boolean isNeeded) {
        needed = isNeeded;
        if (needed) {
            computeIfDue();
        }
    }

    /** @deprecated No screen needs it, since each hears of a change to any setting. It is still asked of subclasses. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester") // It is there to be overridden.
    protected boolean isOvertaken() {
        return false;
    }

    public final BooleanProperty shownProperty() {
        return shown;
    }

    public final ReadOnlyObjectProperty<@Nullable Section> sectionProperty() {
        return section;
    }

    public final ReadOnlyObjectProperty<@Nullable Obstacle> obstacleProperty() {
        return obstacle;
    }

    public final ReadOnlyBooleanProperty busyProperty() {
        return slot.busyProperty();
    }

    /** Cancels any stale run, and computes now or when the screen is next shown. */
    public final void refresh() {
        outdated = true;
        slot.abandon();
        computeIfDue();
    }

    public final void resetFilter() {
        workspace.setFilter(Filter.NONE);
    }

    protected final Workspace.Scope scope() {
        return workspace.scope();
    }

    protected final <T> void run(Job<T> job, Consumer<T> onResult) {
        slot.run(job, onResult, this::stopped);
    }

    /** Improves on the result in view. If this is cancelled the result stays, until it is next shown or exported. */
    protected final void refine(Job<Section> job) {
        slot.run(job, this::show, cause -> {
            if (cause instanceof CancellationException) {
                outdated = true;
            } else {
                stopped(cause);
            }
        });
    }

    /** Leaves the result in view, though it is not complete. */
    protected final void computeWhenNextShown() {
        outdated = true;
    }

    /** A yes-or-no setting that refreshes the screen. */
    protected final BooleanProperty toggle(boolean initial) {
        BooleanProperty toggle = new SimpleBooleanProperty(initial);
        toggle.addListener((property, before, now) -> refresh());
        return toggle;
    }

    protected final void blockOnInput() {
        block("Correct the marked input to see the answer.", Remedy.FIX_INPUT);
    }

    protected final void show(Section result) {
        obstacle.set(null);
        section.set(result);
    }

    /** Shows a result and turns to one of its pages. */
    protected final void showPage(Section result, String page) {
        show(result);
        wantedPage.set("");
        wantedPage.set(page);
    }

    ReadOnlyStringProperty wantedPageProperty() {
        return wantedPage;
    }

    protected final void tell(String title, String message) {
        dialogs.showInformation(title, message);
    }

    protected final void block(String message, Remedy remedy) {
        if (remedy != Remedy.FIX_INPUT) {
            section.set(null);
        }
        obstacle.set(new Obstacle(message, remedy));
    }

    /** Says why a job gave no result. */
    protected void stopped(Throwable cause) {
        if (cause instanceof InputException) {
            block(
                    String.valueOf(cause.getMessage()),
                    scope().filter().equals(Filter.NONE) ? Remedy.NONE : Remedy.RESET_FILTER);
        } else {
            block(
                    cause instanceof CancellationException
                            ? "The calculation was cancelled."
                            : "The calculation failed.",
                    Remedy.RUN_AGAIN);
        }
    }

    private void computeIfDue() {
        if ((shown.get() || needed) && (outdated || isOvertaken())) {
            slot.abandon();
            outdated = false;
            if (section.get() == null) {
                obstacle.set(null);
            }
            compute();
        }
    }
}
