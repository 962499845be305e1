package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.report.Section;
import app.ringside.ui.common.Jobs;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.screen.ScreenViewModel;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** A desk with no window whose jobs wait until the test runs them, as they would behind a slow answer. */
final class HeldDesk {
    final Desk desk;
    final ScreenViewModel screen;
    private final Queue<Runnable> jobs = new ArrayDeque<>();
    private final List<Throwable> defects = new ArrayList<>();

    /** It shows the screen's first answer. */
    HeldDesk(Path folder, String screenName, Consumer<Desk> setUp) {
        try {
            // Jobs deliver on the JavaFX thread, which this starts.
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException e) {
            throw new AssertionError(e);
        }
        desk = read(() -> new Desk(folder, new Jobs(jobs::add, defects::add)));
        screen = desk.model.screen(screenName);
        act(() -> setUp.accept(desk));
        answer();
        act(() -> desk.model.show(screenName));
        answer();
        assertThat(screen.result()).isPresent();
    }

    <T> T read(Callable<T> value) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, value);
    }

    /** On the JavaFX thread, with no job run meanwhile. */
    void act(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    /** Runs every job, and those that their results start. */
    void answer() {
        while (runNext()) {
            act(() -> {});
        }
        assertThat(defects).isEmpty();
    }

    /** The waiting jobs end just before the action, so what they found arrives after it, when it is out of date. */
    void actAsAnAnswerIsOnItsWay(Runnable action) {
        act(() -> {
            List<Runnable> waiting = List.copyOf(jobs);
            jobs.clear();
            CompletableFuture.runAsync(() -> waiting.forEach(Runnable::run)).join();
            action.run();
        });
        act(() -> {});
    }

    /** The action comes straight after the next section, which is a draft if the job has one. */
    void actOnTheFirstDraft(Runnable action) {
        CompletableFuture<Void> acted = new CompletableFuture<>();
        ChangeListener<Section> once = (property, before, now) -> {
            if (acted.complete(null)) {
                action.run();
            }
        };
        act(() -> screen.sectionProperty().addListener(once));
        while (!acted.isDone() && runNext()) {
            act(() -> {});
        }
        // With no job to wait for, it comes at once.
        act(() -> once.changed(screen.sectionProperty(), null, null));
    }

    private boolean runNext() {
        Optional<Runnable> job = read(() -> Optional.ofNullable(jobs.poll()));
        job.ifPresent(Runnable::run);
        return job.isPresent();
    }

    /**
     * Makes the same random edits, undos and redos here and on a desk that waits for each answer. Here the answers and
     * their drafts come now and then. After every step both must show the same, and store the same.
     *
     * @param step makes one edit, chosen by the numbers that it is given
     */
    static <M> void assertWaitingMakesNoDifference(
            Path folder,
            String screenName,
            Consumer<Desk> setUp,
            BiFunction<ScreenViewModel, Services, M> editor,
            BiConsumer<M, Random> step,
            Function<M, ?> shown) {
        HeldDesk quick = new HeldDesk(folder, screenName, setUp);
        M hurried = quick.read(() -> editor.apply(quick.screen, quick.desk.services));
        Desk slow = new Desk(folder);
        setUp.accept(slow);
        slow.show(screenName);
        M patient = editor.apply(slow.model.screen(screenName), slow.services);
        SettingValues start = slow.edits().values();
        Random random = new Random(1);
        for (int i = 0; i < 40; i++) {
            int kind = random.nextInt(8);
            long seed = random.nextLong();
            BiConsumer<Desk, M> action = (desk, model) -> {
                if (kind < 2 && !desk.edits().values().equals(start)) {
                    desk.edits().undo();
                } else if (kind == 2) {
                    desk.edits().redo();
                } else {
                    step.accept(model, new Random(seed));
                }
            };
            action.accept(slow, patient);
            Runnable own = () -> action.accept(quick.desk, hurried);
            switch (random.nextInt(8)) {
                case 0 -> quick.actOnTheFirstDraft(own);
                case 1 -> quick.actAsAnAnswerIsOnItsWay(own);
                case 2 -> {
                    quick.answer();
                    quick.act(own);
                }
                default -> quick.act(own);
            }
            assertThat(quick.<Object>read(() -> shown.apply(hurried)))
                    .as("step %d", i)
                    .isEqualTo(shown.apply(patient));
            assertThat(quick.desk.edits().values())
                    .as("step %d", i)
                    .isEqualTo(slow.edits().values());
        }
        quick.answer();
        assertThat(slow.edits().values()).isNotEqualTo(start);
        assertThat(quick.screen.sectionProperty().get().headline())
                .isEqualTo(slow.show(screenName).headline());
    }
}
