package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.report.ChartTheme;
import app.ringside.testing.SmallCenter;
import app.ringside.ui.start.SampleWorkbook;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kordamp.ikonli.feather.Feather;

/** The Start screen, the filter and the shell itself. */
class ShellViewModelTest {
    private Desk desk;

    @BeforeEach
    void sitDown(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    @Test
    void aSampleOpensOnSeasonalityAndNamesTheWindow() {
        desk.model.start().openSample(SampleWorkbook.REGIONS);
        assertThat(desk.model.screenProperty().get().key()).isEqualTo("seasonality");
        assertThat(desk.model.title().getValue()).startsWith("synthetic-regions.xlsx");
        assertThat(desk.model.filter().groups()).containsExactly("Coast", "Hills", "Plains", "Valley");
    }

    @Test
    void anImpossibleFilterIsMarkedAndChangesNothing() {
        desk.open("calls.csv", SmallCenter.halfHours(0, 7));
        FilterViewModel filter = desk.model.filter();
        filter.toProperty().set(LocalDate.of(2024, 1, 3));
        filter.fromProperty().set(LocalDate.of(2024, 1, 5));
        assertThat(filter.errorProperty().get()).contains("is after the last");
        assertThat(desk.services.workspace().scope().filter().from()).isNull();
        filter.reset();
        assertThat(filter.isActive().getValue()).isFalse();
        assertThat(filter.toProperty().get()).isEqualTo(LocalDate.of(2024, 1, 7));
    }

    @Test
    void theThemeIsRemembered() {
        desk.model.darkProperty().set(true);
        assertThat(new Desk(desk.folder).services.theme().get()).isEqualTo(ChartTheme.DARK);
    }

    @Test
    void everyScreenHasHelpAnIconAndASample() {
        for (ScreenId screen : ScreenId.ALL) {
            assertThat(Help.about(screen)).hasSizeGreaterThan(80).startsWith("## " + screen.title());
            assertThat(Feather.findByDescription("fth-" + screen.icon())).isNotNull();
        }
        assertThat(Analyses.SCREENS.stream().map(analysis -> analysis.about().sample()))
                .isSubsetOf(
                        Stream.of(SampleWorkbook.values()).map(Codecs::codeOf).toList());
    }
}
