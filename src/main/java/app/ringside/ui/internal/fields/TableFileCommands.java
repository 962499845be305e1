package app.ringside.ui.internal.fields;

import app.ringside.analysis.internal.settings.Setting;
import app.ringside.importing.internal.tables.TableForm;
import app.ringside.importing.internal.tables.TableTemplate;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.internal.SettingViewModel;
import app.ringside.ui.internal.export.Saving;
import app.ringside.work.SafeFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks for the file of a setting's table, and saves a blank one. */
public record TableFileCommands(Services services) implements SettingViewModel.TableDialogs {
    @Override
    public Optional<Path> chooseFile(Setting<?> setting) {
        return services.dialogs().chooseTable(setting.label());
    }

    @Override
    public void saveTemplate(Setting<?> setting, String text) {
        TableForm form = setting.table().orElseThrow().form();
        Saving.chooseFile(services.dialogs(), form.name() + "-template.xlsx", List.of("xlsx"))
                .ifPresent(file -> {
                    try {
                        SafeFile.write(file, out -> TableTemplate.write(form, text, out));
                        services.status()
                                .set("Saved " + file.getFileName() + ". Fill it in, and drop it on " + setting.label()
                                        + ".");
                    } catch (IOException e) {
                        services.dialogs()
                                .showError(
                                        "The template was not saved",
                                        file
                                                + " could not be written. Close it if it is open, or choose another folder.");
                    }
                });
    }
}
