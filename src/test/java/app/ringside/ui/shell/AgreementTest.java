package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.brief.ReportPanel;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.cli.Commands;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import app.ringside.ui.common.internal.SettingViewModel;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The window, a reopened project and the commands give the same tables, whatever is set. The settings and their values
 * come from the declarations, so a new one is covered as soon as it is declared.
 */
class AgreementTest {
    @TempDir
    Path folder;

    static Stream<String> screens() {
        return Analyses.SCREENS.stream().map(analysis -> analysis.about().name());
    }

    @ParameterizedTest
    @MethodSource("screens")
    void everySettingGivesTheSameTablesEverywhere(String name) {
        Desk desk = new Desk(folder);
        Path log = desk.file("log.csv", SmallCenter.log(91));
        Map<String, String> untouched = Tables.of(desk.open(log).show(name));
        assertThat(Tables.of(Commands.section(name, log.toString(), "--window-settings")))
                .isEqualTo(untouched);

        Map<Setting<?>, String> all = new LinkedHashMap<>();
        Analysis analysis = Analyses.named(name);
        Stream.concat(analysis.panel().settings().stream(), analysis.borrowed().stream())
                .forEach(setting -> all.put(setting, otherThanDefault(desk.field(setting.key()))));
        Map<Setting<?>, String> pending = new LinkedHashMap<>(all);
        // Some settings hide or rule out others, or need years of history, so it may take a few rounds.
        boolean hasYears = false;
        for (int round = 0; !pending.isEmpty(); round++) {
            Map<Setting<?>, String> chosen = setAsManyAsGoTogether(desk, analysis, pending, all);
            if (!pending.keySet().removeAll(chosen.keySet())) {
                assertThat(hasYears)
                        .as("There must be a way to use %s", pending)
                        .isFalse();
                hasYears = true;
                desk.open(desk.file("log.csv", SmallCenter.log(735)));
                continue;
            }

            Map<String, String> shown = Tables.of(desk.show(name));
            Path project = desk.save("round" + round + ".ringside");
            Desk reopened = new Desk(folder).open(project);
            chosen.forEach(
                    (setting, text) -> assertThat(reopened.edits().values().text(setting, Defaults.WINDOW))
                            .isEqualTo(setting.codec().tidy().apply(text))
                            .isNotEqualTo(setting.fallback(Defaults.WINDOW)));
            assertThat(Tables.of(reopened.show(name))).as("reopened").isEqualTo(shown);
            assertThat(Tables.of(Commands.section(name, project.toString(), "--window-settings")))
                    .as("its command")
                    .isEqualTo(shown);
            assertThat(Tables.of(Commands.section(asFlags(name, log, chosen))))
                    .as("flags")
                    .isEqualTo(shown);
            if (round == 0) {
                assertThat(shown).isNotEqualTo(untouched);
            }
        }
    }

    @Test
    void theReportCommandWritesWhatTheWindowExports() throws IOException {
        Desk desk = new Desk(folder).open("log.csv", SmallCenter.log(28));
        desk.show("staffing");
        desk.set("staffing.shrinkage", "25").set("staffing.ivr-time", "").set("staffing.agent-cost", "20");
        desk.press("staffing", "pin");
        desk.set("staffing.service-level", "90").set("staffing.qed", "true").set("arrivals.model", "pg2");
        desk.set("patience.bootstrap", "4").set("peaks.bootstrap", "10").set("plan.plan-horizon", "2");
        desk.model.filter().toProperty().set(LocalDate.of(2024, 1, 26));
        desk.model.report().briefProperty().set(false);
        desk.model.report().set(ReportPanel.TITLE, "January");
        desk.model.report().save("html");

        assertThat(Commands.exitCodeOf("report", desk.save("work.ringside"), "--out", folder.resolve("command.html")))
                .isZero();
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains(Analyses.SCREENS.stream()
                        .map(analysis -> ">" + analysis.about().title() + "<")
                        .toList())
                .contains("<h1>January", "Pinned 1", "Shrinkage: 25%", "IVR time: no IVR");
        assertThat(Files.mismatch(folder.resolve("report.html"), folder.resolve("command.html")))
                .isEqualTo(-1);
    }

    /** Its example, or else the last thing that its control offers. */
    private static String otherThanDefault(SettingViewModel field) {
        Setting<?> setting = field.setting();
        Stream<String> amounts = field.offerProperty().getValue() instanceof Offer.Groups groups
                ? groups.sizes().keySet().stream().map(group -> group + "=20%")
                : Stream.empty();
        return Stream.of(Stream.of(setting.example()), Lists.reverse(field.options()).stream(), amounts)
                .flatMap(texts -> texts)
                .filter(text -> !text.isEmpty() && !text.equals(setting.fallback(Defaults.WINDOW)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(setting + " must declare an example"));
    }

    /** Leaves the desk with the settings returned, all in effect, and no others. */
    private static Map<Setting<?>, String> setAsManyAsGoTogether(
            Desk desk, Analysis analysis, Map<Setting<?>, String> pending, Map<Setting<?>, String> all) {
        Map<Setting<?>, String> chosen = new LinkedHashMap<>(pending);
        // The example asks for far fewer refits than the default, which keeps the later rounds quick.
        chosen.putAll(Maps.filterKeys(all, setting -> setting.key().equals("peaks.bootstrap")));
        for (Setting<?> setting : pending.keySet()) {
            setting.condition().ifPresent(condition -> {
                if (condition.on()) {
                    chosen.put(condition.other(), all.get(condition.other()));
                }
            });
        }
        // What another setting switches off goes first, and the switch waits for a later round.
        pending.keySet().stream()
                .flatMap(setting -> setting.condition().stream())
                .filter(condition -> !condition.on())
                .forEach(condition -> chosen.remove(condition.other()));
        chosen.keySet()
                .removeIf(setting -> setting.condition()
                        .filter(condition -> condition.on() && !chosen.containsKey(condition.other()))
                        .isPresent());
        if (answers(desk, analysis, chosen)) {
            return chosen;
        }
        for (Setting<?> companion : Sets.difference(all.keySet(), pending.keySet())) {
            Map<Setting<?>, String> helped = new LinkedHashMap<>(chosen);
            helped.put(companion, all.get(companion));
            if (answers(desk, analysis, helped)) {
                return helped;
            }
        }
        for (Setting<?> doubtful : List.copyOf(chosen.keySet())) {
            Map<Setting<?>, String> others = Maps.filterKeys(chosen, setting -> !setting.equals(doubtful));
            if (answers(desk, analysis, others)) {
                return new LinkedHashMap<>(others);
            }
        }
        answers(desk, analysis, chosen);
        throw new AssertionError("The examples do not go together: "
                + desk.obstacleOn(analysis.about().name()));
    }

    private static boolean answers(Desk desk, Analysis analysis, Map<Setting<?>, String> chosen) {
        desk.model.screenProperty().set(ScreenId.DATA);
        desk.edits().change(values -> SettingValues.NONE);
        chosen.forEach((setting, text) -> desk.set(setting.key(), text));
        Inputs inputs = analysis.inputs(desk.edits().values(), Defaults.WINDOW);
        return chosen.keySet().stream().allMatch(inputs::applies)
                && desk.obstacleOn(analysis.about().name()) == null;
    }

    private static String[] asFlags(String command, Path log, Map<Setting<?>, String> chosen) {
        return Stream.concat(
                        Stream.of(command, log.toString(), "--window-settings"),
                        chosen.entrySet().stream().map(entry -> asFlag(entry.getKey(), entry.getValue())))
                .toArray(String[]::new);
    }

    private static String asFlag(Setting<?> setting, String text) {
        if (setting.codec().editor() == Editor.TOGGLE) {
            return Boolean.parseBoolean(text) ? setting.flag() : setting.flag().replace("--", "--no-");
        }
        return setting.flag() + "=" + text + (setting.codec().unit().equals("%") ? "%" : "");
    }
}
