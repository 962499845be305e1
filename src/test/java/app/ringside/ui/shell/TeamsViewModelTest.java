package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.analysis.internal.skills.SkillsResult;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.skills.internal.SkillFindings;
import app.ringside.ui.internal.skills.TeamsViewModel;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeamsViewModelTest {
    @TempDir
    Path folder;

    private HeldDesk held;
    private TeamsViewModel model;

    private static void twoQueues(Desk desk) {
        desk.set("skills.calls", "1000").set("skills.queues", "queue,calls_per_hour,aht\nCare,30,200\nSales,20,240");
    }

    private void open() {
        held = new HeldDesk(folder, "skills", TeamsViewModelTest::twoQueues);
        model = held.read(() -> new TeamsViewModel(held.screen, held.desk.services));
    }

    private List<String> teams() {
        return model.teams().rows().getValue().headerAndRows().stream()
                .map(row -> String.join(",", row))
                .toList();
    }

    private SkillFindings.Question answered() {
        held.answer();
        return ((SkillsResult) held.screen.result().orElseThrow()).found().question();
    }

    @Test
    void theTeamsFollowQuickEditsOfTheQueues() {
        open();

        held.act(() -> {
            model.queues().add();
            model.queues().set(1, 0, "Orders");
            model.teams().set(2, 6, "3");
            model.queues().remove(0);
            model.teams().remove(0);
            model.queues().set(1, 2, "3:00");
        });

        assertThat(teams())
                .containsExactly("team,agents,cost,most,Orders,New 1", "Sales,,1,,1,", "All queues,,1.05,,2,3");
        assertThat(answered().teams().cells())
                .isEqualTo(model.teams().rows().getValue().headerAndRows());
        assertThat(answered().queues()).extracting(SkillQueue::handleTime).containsExactly(240.0, 180.0);
    }

    @Test
    void teamsThatAreOnlyAssumedFollowAQueuesChannelAtOnce() {
        open();

        held.act(() -> {
            model.queues().set(1, 6, "email");
            model.teams().set(0, 0, "Front");
        });

        assertThat(teams()).contains("Front,,1,,1,", "All queues,,1.05,,2,3");
    }

    @Test
    void aTargetGoesToTheCenterAndAHandleTimeStaysWithSkills() {
        open();

        held.act(() -> {
            model.queues().set(1, 4, "90");
            model.queues().set(0, 2, "250");
        });

        assertThat(held.desk.edits().values().texts())
                .containsEntry(
                        "center.queues", "queue,channel,target,answer_within,concurrency,aht,patience\nSales,,90%,,,,")
                .containsEntry("skills.queues", "queue,calls_per_hour,aht,patience\nCare,30,250,\nSales,20,240,");
        assertThat(answered().queues().get(1).target()).isEqualTo(0.9);
    }

    @Test
    void aCellThatCannotBeUsedChangesNothing() {
        open();
        SettingValues before = held.desk.edits().values();

        held.act(() -> {
            model.teams().set(0, 4, "soon");
            model.queues().set(0, 0, "Sales");
        });

        assertThat(model.teams().fault().getValue()).contains("priority for Care");
        assertThat(model.queues().fault().getValue()).contains("Sales");
        assertThat(held.desk.edits().values()).isEqualTo(before);
    }

    @Test
    void waitingMakesNoDifference() {
        HeldDesk.assertWaitingMakesNoDifference(
                folder,
                "skills",
                TeamsViewModelTest::twoQueues,
                TeamsViewModel::new,
                (own, random) -> {
                    int queues = own.queues().rows().getValue().rows().size();
                    switch (random.nextInt(5)) {
                        case 0 -> own.queues().set(random.nextInt(queues), 0, "Queue " + random.nextInt(3));
                        case 1 -> own.queues().set(random.nextInt(queues), 1, String.valueOf(10 + random.nextInt(3)));
                        case 2 -> own.teams().set(2, 4 + random.nextInt(queues), String.valueOf(random.nextInt(3)));
                        case 3 -> own.teams().set(random.nextInt(3), 1, String.valueOf(3 + random.nextInt(3)));
                        default -> {
                            if (queues > 2) {
                                own.queues().remove(2);
                            } else {
                                own.queues().add();
                            }
                        }
                    }
                },
                own -> List.of(
                        own.teams().rows().getValue(), own.queues().rows().getValue()));
    }
}
