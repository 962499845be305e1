package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.center.CenterPanel;
import app.ringside.analysis.internal.center.CenterResult;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.project.internal.CenterFile;
import app.ringside.report.Section;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import app.ringside.ui.internal.center.CenterViewModel;
import app.ringside.ui.internal.center.HoursViewModel;
import app.ringside.ui.internal.center.ShrinkageViewModel;
import app.ringside.ui.internal.tables.RowsViewModel;
import com.google.common.collect.Range;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No answer comes between the edits of these tests, unless they ask for one. */
class CenterViewModelTest {
    private static final Path SAVED = Path.of("src/test/resources/stored/center-1.ringside-center");

    @TempDir
    Path folder;

    private static Range<Integer> hours(int from, int to) {
        return Range.closedOpen(from * WallTime.HOUR, to * WallTime.HOUR);
    }

    private static String stored(Desk desk, Setting<?> setting) {
        return desk.edits().values().text(setting, Defaults.WINDOW);
    }

    private HeldDesk held() {
        return new HeldDesk(folder, "center", desk -> desk.open("log.csv", SmallCenter.log(28)));
    }

    @Test
    void theFirstEditStartsFromTheDatasHours() {
        HeldDesk held = held();
        HoursViewModel hours = held.desk.model.center().hours();
        held.act(() -> {
            hours.paint(Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY), hours(0, 24), false);
            hours.paint(Set.of(DayOfWeek.MONDAY), hours(12, 14), true);
            hours.type(DayOfWeek.FRIDAY, "9:15-11");
            hours.dates().add();
            hours.dates().set(0, 1, "closed");
        });
        assertThat(stored(held.desk, CenterSettings.OPEN))
                .isEqualTo("Mon 09:00-14:00; Tue-Thu 09:00-12:00; Fri 09:15-11:00; 2024-01-29 closed");

        held.answer();
        Section section = held.screen.sectionProperty().get();
        assertThat(section.headline()).startsWith("Open 15.8 hours a week");
        assertThat(section.notes())
                .anyMatch(note -> note.isWarning() && note.text().contains("outside these hours"));

        held.act(hours::acceptProposal);
        assertThat(stored(held.desk, CenterSettings.OPEN)).isEqualTo("09:00-12:00; 2024-01-29 closed");
        held.act(hours::clearWeek);
        assertThat(stored(held.desk, CenterSettings.OPEN)).isEqualTo("2024-01-29 closed");
    }

    @Test
    void waitingForAnswersMakesNoDifference() {
        HeldDesk.assertWaitingMakesNoDifference(
                folder,
                "center",
                desk -> desk.open("log.csv", SmallCenter.log(28)),
                CenterViewModel::new,
                (center, random) -> {
                    int hour = random.nextInt(20);
                    switch (random.nextInt(5)) {
                        case 0 -> center.hours().dates().add();
                        case 1 -> center.shrinkage().rows().add();
                        case 2 -> center.hours().acceptProposal();
                        default ->
                            center.hours()
                                    .paint(
                                            Set.of(DayOfWeek.of(1 + hour % 7)),
                                            hours(hour, hour + 4),
                                            random.nextBoolean());
                    }
                },
                center -> List.of(
                        center.hours().week().getValue(),
                        center.shrinkage().rows().rows().getValue()));
    }

    @Test
    void aBadEditIsRefusedWithItsCauseAndChangesNothing() {
        Desk desk = new Desk(folder);
        CenterViewModel center = desk.model.center();
        center.load(SAVED);
        SettingValues before = desk.edits().values();

        center.hours().type(DayOfWeek.MONDAY, "nine to five");
        assertThat(center.hours().fault().getValue()).contains("nine to five");
        center.hours().paint(EnumSet.allOf(DayOfWeek.class), hours(0, 24), false);
        assertThat(center.hours().fault().getValue()).contains("open on some weekday");
        center.hours().dates().set(0, 0, "Christmas Eve");
        assertThat(center.hours().dates().fault().getValue()).contains("not a date");
        center.shrinkage().rows().set(0, 1, "90");
        assertThat(center.shrinkage().rows().fault().getValue()).contains("95%");
        center.shrinkage().rows().set(0, 2, "Someday");
        assertThat(center.shrinkage().rows().fault().getValue()).contains("Someday");
        center.calendar().rows().set(0, 0, "2024-07-05 2024-07-08");
        assertThat(center.calendar().rows().fault().getValue()).contains("range such as");
        center.calendar().rows().set(0, 1, "");
        assertThat(center.calendar().rows().fault().getValue()).contains("write closed");
        assertThat(desk.edits().values()).isEqualTo(before);
    }

    @Test
    void categoriesTakeThePlaceOfTheOneFigure() {
        HeldDesk held = held();
        ShrinkageViewModel shrinkage = held.desk.model.center().shrinkage();
        held.act(() -> {
            held.desk.set("center.shrinkage", "30");
            shrinkage.rows().add();
            shrinkage.rows().add();
            shrinkage.rows().set(1, 1, "0.5");
        });
        assertThat(shrinkage.isInUse().getValue()).isTrue();
        held.answer();
        assertThat(((CenterResult) held.screen.result().orElseThrow())
                        .center()
                        .shrinkage()
                        .parts())
                .containsExactly(
                        ShrinkageTable.Part.always("All causes", 0.3), ShrinkageTable.Part.always("Breaks", 0.005));

        held.act(() -> {
            shrinkage.rows().remove(0);
            shrinkage.rows().remove(0);
        });
        assertThat(shrinkage.isInUse().getValue()).isFalse();
        assertThat(held.desk.edits().values().texts()).containsOnlyKeys("center.shrinkage");
    }

    @Test
    void theDatasQueuesHaveRowsAndOnlyWhatIsTypedIsStored() {
        HeldDesk held = held();
        RowsViewModel queues = held.desk.model.center().queues().rows();
        List<String> names =
                queues.rows().getValue().rows().stream().map(row -> row.get(0)).toList();
        assertThat(names).containsExactlyInAnyOrder("Care", "Sales");
        held.act(() -> {
            queues.set(names.indexOf("Sales"), 2, "90");
            queues.set(names.indexOf("Sales"), 5, "4:00");
            queues.add();
            queues.set(2, 0, "Web");
            queues.set(2, 1, "chat");
            queues.set(2, 1, "pigeon");
        });
        assertThat(queues.fault().getValue()).contains("call, chat or email");
        assertThat(stored(held.desk, QueueSettings.QUEUES).lines().skip(1))
                .containsExactly("Sales,call,90%,,,240,", "Web,chat,,,,,");

        held.answer();
        assertThat(Tables.column(held.screen.sectionProperty().get(), "queues", "channel"))
                .containsExactly("call", "call", "chat");
        held.act(() -> {
            queues.remove(2);
            queues.remove(names.indexOf("Sales"));
        });
        assertThat(queues.rows().getValue().rows()).hasSize(2);
        assertThat(held.desk.edits().values()).isEqualTo(SettingValues.NONE);
    }

    @Test
    void aMarkThatWasMistypedElsewhereIsMendedHere() {
        Desk desk = new Desk(folder).set("center.marks", "2024-13-01 closed");
        assertThat(desk.obstacleOn("center").message()).contains("2024-13-01");

        RowsViewModel marks = desk.model.center().calendar().rows();
        marks.add();
        marks.remove(1);
        marks.set(0, 0, "2024-12-01..2024-12-03");
        assertThat(Tables.column(desk.show("center"), "calendar", "mark"))
                .containsExactly("closed", "closed", "closed");
    }

    @Test
    void mistypedHoursAreNotWrittenOver() {
        Desk desk = new Desk(folder).set("center.open", "Mon-Fri 8-18; 2024-12-24 morning");
        desk.model.center().hours().paint(Set.of(DayOfWeek.MONDAY), hours(6, 8), true);
        desk.model.center().save();

        assertThat(stored(desk, CenterSettings.OPEN)).isEqualTo("Mon-Fri 8-18; 2024-12-24 morning");
        assertThat(desk.dialogs.errors).singleElement().asString().startsWith("Opening hours: ");
    }

    @Test
    void aSavedCenterTakesThePlaceOfAnotherAndLeavesTheRest() {
        Desk first = new Desk(folder).open(SAVED);
        first.model.center().save();
        Path copy = folder.resolve("center.ringside-center");
        assertThat(CenterFile.open(copy)).isEqualTo(CenterFile.open(SAVED));

        Desk other = new Desk(folder).open("log.csv", SmallCenter.log(7));
        other.set("center.max-asa", "15").set("staffing.lines", "30");
        SettingValues before = other.edits().values();
        other.model.data().drop(List.of(copy));
        assertThat(other.dialogs.questions).isEmpty();
        assertThat(other.show("center").headline())
                .isEqualTo("Open 54 hours a week, the center aims to answer 90% of calls within 30 seconds.");
        assertThat(other.edits().values().texts()).containsKey("staffing.lines").doesNotContainKey("center.max-asa");

        other.edits().undo();
        other.model.center().load(other.file("cut.ringside-center", "{\"format\": \"ringside-c"));
        assertThat(other.dialogs.errors).singleElement().asString().contains("damaged");
        assertThat(other.edits().values()).isEqualTo(before);
    }

    @Test
    void aScreensOwnValueIsNamedAndCanBeDropped() {
        Desk desk = new Desk(folder);
        desk.field("staffing.service-level").setOverridden(true);
        assertThat(desk.model.center().overrides().getValue()).isEqualTo("Overridden: Service level on Staffing.");

        desk.model.center().dropOverrides();
        assertThat(desk.edits().values()).isEqualTo(SettingValues.NONE);
    }

    @Test
    void everySettingOfTheCenterIsOnItsScreen() {
        assertThat(CenterPanel.settings())
                .containsAll(Analyses.all().stream()
                        .flatMap(analysis -> analysis.inputs(SettingValues.NONE, Defaults.WINDOW).settings().stream())
                        .<Setting<?>>map(setting ->
                                setting.center().isPresent() ? setting.center().get() : setting)
                        .filter(Setting::isOfTheCenter)
                        .toList());
    }
}
