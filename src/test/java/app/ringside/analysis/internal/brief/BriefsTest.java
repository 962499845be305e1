package app.ringside.analysis.internal.brief;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.Findings;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.Filter;
import app.ringside.report.Section;
import app.ringside.testing.Imports;
import app.ringside.testing.SmallCenter;
import app.ringside.work.Progress;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class BriefsTest {
    /** Its last day is Sunday 25 February 2024. */
    private static final Results CALLS = new Results(Imports.text(SmallCenter.halfHours(0, 56)), Filter.NONE);

    /** The brief's parts by title, from the screens named and some stored settings. */
    private static Map<String, String> brief(List<String> screens, Map<String, Map<String, String>> typed) {
        SettingValues values = SettingValues.NONE;
        for (String screen : screens) {
            for (Setting<?> setting : Analyses.named(screen).panel().settings()) {
                String text = typed.getOrDefault(screen, Map.of()).get(setting.flag());
                values = text == null ? values : values.with(setting, text);
            }
        }
        Findings findings = Findings.of(
                screens.stream().map(Analyses::named).toList(), values, Defaults.WINDOW, CALLS, Progress.NONE);
        assertThat(findings.refusals()).isEmpty();
        return Briefs.of(findings).sections().get(0).pages().stream()
                .collect(Collectors.toMap(Section.Page::title, Section.Page::finding));
    }

    @Test
    void shrinkageByMonthIsNotTakenForNone() {
        Map<String, String> parts = brief(
                List.of("hiring"),
                Map.of("hiring", Map.of("--weeks", "8", "--monthly-shrinkage", "Feb=20, Mar=35, Apr=30")));
        assertThat(parts.get("What this assumes"))
                .contains("Depending on the time, 0% to 35% of paid time")
                .doesNotContain("No time is allowed");
        assertThat(parts.get("What to do")).doesNotContain("Add shrinkage");
    }

    @Test
    void aShrinkageOfZeroIsNone() {
        Map<String, String> parts =
                brief(List.of("plan"), Map.of("plan", Map.of("--horizon", "2", "--shrinkage", "0")));
        assertThat(parts.get("What this assumes")).contains("A call takes 180 s.", "No time is allowed");
        assertThat(parts.get("What to do")).contains("Add shrinkage");
    }

    @Test
    void aWhatIfIsNeverCalledTheForecast() {
        Map<String, String> parts =
                brief(List.of("hiring"), Map.of("hiring", Map.of("--weeks", "8", "--staff", "4", "--if-volume", "10")));

        assertThat(parts.get("The staff needed, and its cost")).startsWith("What if volume +10%? ");
        assertThat(parts.get("What this assumes")).contains("not for the forecast: volume +10%.");
        assertThat(parts.values()).noneMatch(part -> part.contains("as forecast"));
    }

    @Test
    void aScreensOwnValueIsSaidBesideThePlans() {
        Map<String, String> parts = brief(
                List.of("plan", "hiring"),
                Map.of(
                        "plan", Map.of("--horizon", "2", "--shrinkage", "20"),
                        "hiring", Map.of("--weeks", "8", "--shrinkage", "35", "--monthly-shrinkage", "Mar=40")));

        assertThat(parts.get("What this assumes"))
                .contains("20% of paid time", "Hiring assumes otherwise (Shrinkage: 35%; ", "Mar=40");
    }

    @Test
    void aClassThatHasBegunIsNotOneToRecruitFor() {
        Map<String, String> parts = brief(
                List.of("hiring"),
                Map.of(
                        "hiring",
                        Map.of(
                                "--weeks",
                                "8",
                                "--staff",
                                "50",
                                "--training-weeks",
                                "4",
                                "--class",
                                "2024-02-12=5\n2024-03-18=3")));
        assertThat(parts.get("What to do")).contains("next class: 3 to start on 18 Mar 2024");
    }
}
