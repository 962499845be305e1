package app.ringside.ui.internal.forecast;

import app.ringside.analysis.internal.forecast.ForecastChoices;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.report.Chart;
import app.ringside.report.internal.forecast.ForecastPresenter;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.charts.DayMenu;
import app.ringside.ui.internal.screen.ScreenEditor;
import app.ringside.ui.internal.screen.ScreenViewModel;
import app.ringside.ui.internal.tables.TableEditor;
import java.util.Optional;
import javafx.scene.Node;

/** Days are marked on the forecast's chart or in its table of special days, and listed in the side panel. */
public final class MarksEditor implements ScreenEditor {
    private final MarksViewModel model;

    private MarksEditor(MarksViewModel model) {
        this.model = model;
    }

    public static ScreenEditor editorOf(ScreenViewModel screen, Services services) {
        return new MarksEditor(new MarksViewModel(screen, services));
    }

    @Override
    public Optional<DayMenu> ofDaysOn(Chart chart) {
        return chart.name().equals(ForecastPresenter.CHART) ? Optional.of(new MarksMenu(model)) : Optional.empty();
    }

    @Override
    public Optional<TableEditor> ofTables() {
        return Optional.of(new SpecialDaysEditor(model));
    }

    @Override
    public Optional<Node> ofSetting(Setting<?> setting) {
        return setting.equals(ForecastChoices.marks()) ? Optional.of(MarksTable.create(model)) : Optional.empty();
    }
}
