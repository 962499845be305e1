package app.ringside.ui.start;

import app.ringside.importing.ImportSource;
import app.ringside.project.Preferences;
import app.ringside.project.UserFolder;
import app.ringside.ui.data.DataViewModel;
import java.nio.file.Path;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The ways into the application. */
public final class StartViewModel {
    private final DataViewModel data;
    private final UserFolder folder;
    private final Runnable showStaffing;
    private final Preferences preferences;
    private final ObservableList<List<Path>> recent = FXCollections.observableArrayList();

    public StartViewModel(DataViewModel data, UserFolder folder, Preferences preferences, Runnable showStaffing) {
        this.data = data;
        this.folder = folder;
        this.preferences = preferences;
        this.showStaffing = showStaffing;
        refreshRecent();
    }

    public void refreshRecent() {
        recent.setAll(preferences.recent());
    }

    public void openSample(SampleWorkbook sample) {
        data.open(progress -> List.of(ImportSource.of(sample.unpack(folder))));
    }

    ObservableList<List<Path>> recent() {
        return recent;
    }

    void chooseFiles() {
        data.chooseFiles();
    }

    void open(List<Path> files) {
        data.openFiles(files);
    }

    void paste(@Nullable String text) {
        data.paste(text);
    }

    void staffWithoutData() {
        showStaffing.run();
    }
}
