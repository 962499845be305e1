package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.data.Dataset;
import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Role;
import app.ringside.importing.ImportSource;
import app.ringside.testing.RealData;
import app.ringside.ui.common.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.junit.jupiter.api.Test;

class WindowTest extends WindowFixture {
    private static final String HALF_HOURS =
            "Start,Calls,AHT\n2024-01-15 08:00,40,200\n2024-01-15 08:30,100,180\n2024-01-16 08:00,18,60\n2024-01-16 08:30,9,60\n";

    @Test
    void goesFromAFileToAStaffingAnswerToASavedChart() throws IOException {
        open(file("half-hours.csv", HALF_HOURS));
        assertThat(headline()).isEqualTo("Calls peak on Monday at 08:30, with 100 per half hour on average.");
        press("#nav-staffing");
        assertThat(headline()).isEqualTo("For Monday 08:30–09:00, 14 agents answer 89% of calls within 20 seconds.");
        clickOn("#shrinkage").write("30");
        settle();
        assertThat(text(".figure-value")).contains("20 (20.0)");
        press("#chart-menu-service_level");
        press("Save as PNG…");
        assertThat(javax.imageio.ImageIO.read(
                                folder.resolve("service_level.png").toFile())
                        .getWidth())
                .isEqualTo(1600);
        press("#chart-menu-p_wait");
        press("Copy chart");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().hasImage())).isTrue();
        press("Tables");
        press("#save-table");
        assertThat(Files.readString(folder.resolve("curve.csv"))).contains("\n14,0.17413");
        press("#copy-table");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString())).startsWith("Agents\tP(W>0)\t");
    }

    @Test
    void theBankLogGivesBothScreensWithNoQuestion() {
        open(RealData.file("bank-1999/january.txt"));
        assertThat(headline()).startsWith("Calls peak on Sunday");
        press("#nav-staffing");
        assertThat(headline()).contains("agents answer");
    }

    @Test
    void theSampleOpensInOneClick() {
        press("#sample-call_log");
        assertThat(headline()).startsWith("Calls peak on Monday");
    }

    @Test
    void staffsWithNoFileAndMarksBadInputAtItsField() {
        press("#no-data");
        choose("#period", "30m");
        enter("#calls-per-hour", "1,000");
        enter("#handle-time", "3:00");
        assertThat(headline()).startsWith("107 agents");
        for (String bad : List.of("0", "-5", "NaN", "")) {
            enter("#handle-time", bad);
            assertThat(text("#handle-time-error")).as(bad).isNotEmpty();
        }
        enter("#handle-time", "180");
        enter("#agents", "100001");
        assertThat(text("#agents-error")).contains("100,000");
        enter("#agents", "110");
        enter("#lines", "109");
        assertThat(text("#lines-error")).contains("fewer lines");
        enter("#lines", "");
        assertThat(text(".field-error")).isEmpty();
        assertThat(headline()).startsWith("110 agents");
    }

    @Test
    void theFilterReachesEveryScreenAndTypedValuesSurviveIt() throws IOException {
        open(file("half-hours.csv", HALF_HOURS));
        press("#nav-staffing");
        enter("#answer-within", "180");
        enter("#handle-time", "61");
        press("#filter-monday");
        assertThat(headline()).startsWith("For Tuesday 08:00–08:30, 1 agent answers");
        assertThat(text(".source")).contains("from data", "typed");
        press("#nav-seasonality");
        assertThat(headline()).contains("Tuesday");
        press("#filter-tuesday");
        assertThat(text(".obstacle-message")).contains("leaves no calls");
        press("#filter-reset");
        assertThat(headline()).contains("Monday");
    }

    @Test
    void asksAboutAmbiguousDatesOnceAndRemembers() throws IOException {
        open(file("first.csv", "Date,Calls\n01/02/2024,5\n02/02/2024,9\n"));
        assertThat(text("#import-advice")).contains("day or the month");
        press("Day first");
        assertThat(headline()).startsWith("14 calls from 1 Feb 2024 to 2 Feb 2024");
        open(file("second.csv", "Date,Calls\n01/03/2024,6\n02/03/2024,9\n"));
        press("#nav-data");
        assertThat(headline()).startsWith("15 calls from 1 Mar 2024");
        open(file("other-order.csv", "Date,Calls\n04/13/2024,7\n04/14/2024,9\n"));
        press("#nav-data");
        assertThat(headline()).startsWith("16 calls from 13 Apr 2024");
    }

    @Test
    void aPastedTableCanHaveItsRolesAndSizesChanged() {
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT, "Date\tOffered\tHandled\n2024-01-15\t50\t41\n2024-01-16\t70\t62\n")));
        press("#paste");
        press("#nav-data");
        assertThat(headline()).startsWith("120 calls");
        choose("#role-2", Role.CALLS);
        assertThat(headline()).isEqualTo("Not imported yet.");
        press("#import");
        assertThat(headline()).startsWith("103 calls");
        press("Group sizes");
        // A field that only its binding refers to would be collected, and typing would then do nothing.
        System.gc();
        enter("#size-0", "2500");
        assertThat(model.services().workspace().dataset().orElseThrow().groupSizes())
                .containsValue(2500.0);
    }

    @Test
    void anOutcomeCanBeGivenAnotherMeaningAfterAGarbageCollection() throws IOException {
        open(file("log.csv", "Start,Outcome\n2024-01-15 09:00:05,Answered\n2024-01-15 09:02:41,Abandoned\n"));
        press("#nav-data");
        System.gc();
        choose(".outcome-choice", OutcomeMeaning.IGNORE);
        assertThat(headline()).isEqualTo("Not imported yet.");
    }

    @Test
    void aFailedOrCancelledImportLeavesTheOpenDataUntouched() throws IOException {
        open(file("half-hours.csv", HALF_HOURS));
        Dataset before = model.services().workspace().dataset().orElseThrow();
        open(file("report.pdf", "%PDF-1.7"));
        assertThat(errors).singleElement().asString().contains("report.pdf", "PDF");
        errors.clear();
        open(file("letter.txt", "Dear team,\nthe figures follow.\n"));
        assertThat(text("#import-advice")).contains("No column holds dates");
        press("#discard");
        assertThat(headline()).startsWith("167 calls");
        Path other = file("other.csv", "Date,Calls\n2024-01-15,5\n");
        interact(() -> {
            model.data().open(progress -> {
                while (!progress.isCancelled()) {
                    Thread.onSpinWait();
                }
                return List.of(ImportSource.of(other));
            });
            model.services().jobs().cancelAll();
        });
        settle();
        assertThat(model.services().workspace().dataset()).containsSame(before);
    }

    @Test
    void aStaleResultNeverReplacesANewerOne() throws InterruptedException {
        List<String> delivered = new CopyOnWriteArrayList<>();
        CountDownLatch started = new CountDownLatch(1);
        Semaphore release = new Semaphore(0);
        Jobs.Slot slot = model.services().jobs().newSlot();
        interact(() -> slot.run(
                progress -> {
                    started.countDown();
                    release.acquireUninterruptibly();
                    return "stale";
                },
                delivered::add,
                cause -> delivered.add("stopped")));
        started.await();
        interact(() -> slot.run(progress -> "fresh", delivered::add, cause -> delivered.add("stopped")));
        settle();
        release.release();
        settle();
        assertThat(delivered).containsExactly("fresh");
    }

    @Override
    boolean prepares() {
        return true;
    }
}
