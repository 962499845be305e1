package app.ringside.ui.internal.screen;

import static java.util.Objects.requireNonNull;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Answer;
import app.ringside.analysis.internal.NeedsData;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.internal.ChartClick;
import app.ringside.ui.common.internal.Edits;
import app.ringside.ui.common.internal.SettingViewModel;
import app.ringside.ui.internal.fields.TableFileCommands;
import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The screen of any one analysis: its settings, what the data offers for them, and its answer. */
public class ScreenViewModel extends AnalysisViewModel {
    private final Services services;
    private final Analysis analysis;
    private final Edits edits;
    private final Consumer<String> goTo;
    private final Map<Setting<?>, SettingViewModel> fields = new LinkedHashMap<>();
    private final Map<Panel.Item, ObjectProperty<@Nullable Offer>> offers = new HashMap<>();
    private final BooleanProperty changed = new SimpleBooleanProperty();
    private final ObjectProperty<@Nullable Answer> answer = new SimpleObjectProperty<>();
    private final StringProperty pageToShow = new SimpleStringProperty("");
    private Inputs asked;
    private String pageAwaited = "";
    private boolean showsDraft;
    private int runs;

    /** {@code goTo} shows the screen of the analysis with that name. */
    @SuppressWarnings("this-escape") // The listener is called only after a later edit.
    public ScreenViewModel(Services services, Analysis analysis, Consumer<String> goTo) {
        super(services);
        this.services = services;
        this.analysis = analysis;
        this.goTo = goTo;
        edits = services.workspace().edits();
        analysis.panel()
                .groups()
                .forEach(group -> group.items().forEach(item -> offers.put(item, new SimpleObjectProperty<>())));
        for (Setting<?> setting : analysis.panel().settings()) {
            fields.put(
                    setting,
                    new SettingViewModel(
                            setting, edits, new TableFileCommands(services), requireNonNull(offers.get(setting))));
        }
        if (analysis.about().name().equals(Setting.CENTER)) {
            fields.values().forEach(SettingViewModel::placeOnTheCenter);
        }
        asked = analysis.inputs(edits.values(), Defaults.WINDOW);
        syncFields(asked);
        edits.onChange(this::valuesChanged);
        sectionProperty().addListener((property, before, now) -> {
            if (now == null) {
                answer.set(null);
            }
        });
        shownProperty().addListener((property, before, now) -> {
            if (!now && busyProperty().get()) {
                refresh();
            }
        });
    }

    public final Analysis analysis() {
        return analysis;
    }

    /** What the section in view presents. */
    public final Optional<Result> result() {
        return Optional.ofNullable(answer.get()).map(Answer::result);
    }

    /** That of the section in view, which may be a draft, or out of date. */
    final ObservableValue<@Nullable Answer> answerProperty() {
        return answer;
    }

    final ObservableValue<String> pageToShow() {
        return pageToShow;
    }

    public final SettingViewModel field(Setting<?> setting) {
        return requireNonNull(fields.get(setting));
    }

    public final SettingViewModel field(String id) {
        return fields.values().stream()
                .filter(field -> field.setting().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    public final ObservableValue<@Nullable Offer> offerFor(Panel.Item item) {
        return requireNonNull(offers.get(item));
    }

    /** Whether there is anything for {@link #reset} to do. */
    public final ReadOnlyBooleanProperty changedProperty() {
        return changed;
    }

    /** Drops this screen's own settings and overrides. The center's stay. */
    public final void reset() {
        edits.change(values -> values.without(analysis.panel().ownSettings()));
    }

    public final void perform(Panel.Action action) {
        if (offerFor(action).getValue() instanceof Offer.Change change) {
            edits.change(change.edit());
            if (!action.screen().isEmpty()) {
                goTo.accept(action.screen());
            }
        }
    }

    @Override
    protected Optional<ChartClick> clickOn(Chart chart) {
        return result().flatMap(shown -> shown.linkFrom(chart))
                .map(link -> new ChartClick(link.hint(), (x, row) -> {
                    edits.change(values -> link.edit().apply(values, x, row));
                    goTo.accept(link.screen());
                }));
    }

    /** What the analysis is asked. */
    protected Inputs inputs() {
        return analysis.inputs(edits.values(), Defaults.WINDOW);
    }

    @Override
    protected void scopeChanged(boolean newCalls) {
        if (newCalls) {
            offers.values().forEach(offer -> offer.set(null));
        }
        asked = inputs();
        syncFields(asked);
        dimIfHidden();
    }

    @Override
    protected void compute() {
        Inputs inputs = inputs();
        fields.values().forEach(field -> field.reject(""));
        offers.forEach((item, offer) -> {
            // An action must not act on the last answer while the next is being worked out.
            if (item instanceof Panel.Action) {
                offer.set(null);
            }
        });
        List<SettingException> faults = inputs.faults();
        if (!faults.isEmpty()) {
            Lists.reverse(faults).forEach(this::refuse);
            return;
        }
        Results results = services.workspace().results();
        int number = ++runs;
        showsDraft = false;
        run(progress -> AnalysisRun.prepared(analysis, inputs, results, progress, watcher(number)), this::present);
    }

    @Override
    protected void stopped(Throwable cause) {
        Section draft = showsDraft ? sectionProperty().get() : null;
        if (cause instanceof CancellationException && draft != null) {
            show(draft.withWarnings(
                    List.of("The slower part was cancelled. It starts again when you return to this screen.")));
            computeWhenNextShown();
        } else if (cause instanceof NeedsData lack) {
            block(String.valueOf(lack.getMessage()), lack.settingsCanHelp() ? Remedy.OFFER_DATA : Remedy.OPEN_DATA);
        } else if (cause instanceof SettingException fault) {
            refuse(fault);
        } else {
            super.stopped(cause);
        }
    }

    private AnalysisRun.Watcher watcher(int number) {
        Consumer<Runnable> whileCurrent = action -> services.jobs().deliver(() -> {
            if (number == runs && busyProperty().get()) {
                action.run();
            }
        });
        return new AnalysisRun.Watcher() {
            @Override
            public void offered(Panel.Item item, Offer offer) {
                whileCurrent.accept(() -> {
                    Optional.ofNullable(offers.get(item)).ifPresent(own -> own.set(offer));
                    syncFields(inputs());
                });
            }

            @Override
            public void drafted(Supplier<Answer> draft) {
                Answer soFar = draft.get();
                whileCurrent.accept(() -> {
                    showsDraft = true;
                    answer.set(soFar);
                    show(soFar.section());
                });
            }
        };
    }

    private void present(Answer whole) {
        offers.forEach((item, offer) -> offer.set(whole.offers().get(item)));
        syncFields(inputs());
        answer.set(whole);
        showPage(whole.section(), pageAwaited);
        pageToShow.set(pageAwaited);
        pageToShow.set("");
        pageAwaited = "";
    }

    private void refuse(SettingException fault) {
        Setting<?> setting = fault.setting();
        String message = String.valueOf(fault.getMessage());
        SettingViewModel field = fields.get(setting);
        if (field == null) {
            block(
                    "Correct \"" + setting.label() + "\" on the " + Analysis.About.titleOf(setting.owner())
                            + " screen first. " + message,
                    Remedy.NONE);
        } else {
            field.reject(message);
            block(setting.label() + ": " + message, setting.hasControl() ? Remedy.FIX_INPUT : Remedy.NONE);
        }
    }

    /** Works the answer out again if what it rests on has changed, on this screen or on another. */
    protected final void valuesChanged() {
        Inputs before = asked;
        Inputs now = inputs();
        asked = now;
        syncFields(now);
        if (!now.question().equals(before.question())) {
            fields.keySet().stream()
                    .filter(setting ->
                            !setting.page().isEmpty() && !now.text(setting).equals(before.text(setting)))
                    .forEach(setting -> pageAwaited = setting.page());
            dimIfHidden();
            refresh();
        }
    }

    /** An answer that went out of date unseen must not pass for the present one when its screen is next shown. */
    private void dimIfHidden() {
        if (!shownProperty().get() && sectionProperty().get() != null) {
            block("Working…", Remedy.FIX_INPUT);
        }
    }

    private void syncFields(Inputs inputs) {
        boolean hasData = scope().dataset() != null;
        fields.values().forEach(field -> field.sync(inputs, hasData));
        changed.set(analysis.panel().ownSettings().stream().anyMatch(inputs.values()::has));
    }
}
