package app.ringside.analysis.internal.brief;

import app.ringside.analysis.internal.settings.Codec;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.InputException;
import app.ringside.report.internal.ReportStyle;
import app.ringside.report.internal.values.Wording;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** How reports are dressed. A project keeps these with its other settings. */
public final class ReportPanel {
    private static final Panel.Group ALL = new Panel("report").open("");

    public static final Setting<String> TITLE =
            ALL.add(Declaration.of("title", "--title", "Title", limited(120), "Heads the report.")
                    .orBlank("automatic"));
    public static final Setting<String> NOTE =
            ALL.add(Declaration.of("note", "--note", "Note", limited(1_000), "Your own words, under the title.")
                    .orBlank("none"));
    public static final Setting<String> LOGO = ALL.add(
            Declaration.of("logo", "--logo", "Logo", Codecs.text("FILE", text -> text), "A PNG, JPEG or GIF picture.")
                    .orBlank("none"));
    public static final Setting<ReportStyle.Paper> PAPER = ALL.add(Declaration.of(
                    "paper",
                    "--paper",
                    "Paper",
                    Codecs.constant(ReportStyle.Paper.class, Wording::name),
                    "The size of a page.")
            .byDefault("a4"));

    private ReportPanel() {}

    public static List<Setting<?>> settings() {
        return ALL.settings();
    }

    public static ReportStyle style(SettingValues values, boolean isBrief) {
        Inputs inputs = new Inputs(settings(), values, Defaults.WINDOW);
        String logo = inputs.get(LOGO);
        try {
            return new ReportStyle(
                    isBrief,
                    inputs.get(TITLE),
                    inputs.get(NOTE),
                    logo.isBlank() ? null : Path.of(logo),
                    inputs.get(PAPER));
        } catch (InvalidPathException e) {
            throw new InputException("The logo " + logo + " could not be read. Choose it again, or go without.", e);
        }
    }

    private static Codec<String> limited(int characters) {
        return Codecs.text("TEXT", text -> {
            InputException.unless(
                    text.length() <= characters, "Keep it to " + Wording.count(characters) + " characters.");
            return text;
        });
    }
}
