package app.ringside.cli;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.settings.Codec;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.analysis.internal.settings.TableFiles;
import app.ringside.data.InputException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine;

/** An analysis's settings as a command's flags. */
final class SettingFlags {
    private static final int LONGEST_DEFAULT_SHOWN = 40;

    private final List<Setting<?>> settings;
    private final List<Shorthand> shorthands;
    private final Set<Setting<?>> given = new HashSet<>();

    SettingFlags(Analysis analysis) {
        settings = Stream.concat(analysis.panel().settings().stream(), analysis.borrowed().stream())
                .toList();
        shorthands = analysis.shorthands();
    }

    void addTo(CommandLine.Model.CommandSpec command) {
        for (Shorthand shorthand : shorthands) {
            command.addOption(
                    option(List.of(shorthand.flag()), shorthand.help(), shorthand.syntax(), shorthand.isList())
                            .hidden(shorthand.help().isEmpty())
                            .build());
        }
        for (Setting<?> setting : settings) {
            command.addOption((setting.codec().editor() == Editor.TOGGLE
                            ? CommandLine.Model.OptionSpec.builder(setting.flag())
                                    .type(boolean.class)
                                    .initialValue(false)
                                    .negatable(true)
                                    .description(escaped(setting.help()))
                            : option(
                                    setting.flags(),
                                    describe(setting),
                                    setting.codec().syntax(),
                                    setting.joiner().isPresent()))
                    .build());
        }
    }

    /** The values with the flags given laid over them. */
    SettingValues over(SettingValues start, CommandLine.ParseResult parsed) {
        SettingValues values = start;
        for (Setting<?> setting : settings) {
            CommandLine.Model.OptionSpec option = parsed.matchedOption(setting.flag());
            try {
                if (option != null) {
                    String text = setting.codec().editor() == Editor.TOGGLE
                            ? String.valueOf(option.<Boolean>getValue())
                            : String.join(setting.joiner().orElse(""), option.stringValues());
                    values = set(values, setting, text);
                }
            } catch (InputException refusal) {
                throw naming(setting.flag(), refusal);
            }
        }
        for (Shorthand shorthand : shorthands) {
            CommandLine.Model.OptionSpec option = parsed.matchedOption(shorthand.flag());
            try {
                List<String> parts =
                        option == null ? List.of() : shorthand.expand().apply(String.join(",", option.stringValues()));
                for (int i = 0; i < Math.min(parts.size(), shorthand.targets().size()); i++) {
                    values = set(values, shorthand.targets().get(i), parts.get(i));
                }
            } catch (InputException refusal) {
                throw naming(shorthand.flag(), refusal);
            }
        }
        return values;
    }

    boolean wasGiven(Setting<?> setting) {
        return given.contains(setting);
    }

    /** A shorthand that leads with the setting is the usual way to give it. */
    String flagOf(Setting<?> setting) {
        return shorthands.stream()
                .filter(shorthand -> !shorthand.isList() && shorthand.targets().indexOf(setting) == 0)
                .map(Shorthand::flag)
                .findFirst()
                .orElse(setting.flag());
    }

    /** The refusal with the flag, or else the stored setting, that would put it right. */
    InputException explain(InputException refusal) {
        if (refusal instanceof SettingException fault) {
            Setting<?> setting = fault.setting();
            return naming(settings.contains(setting) ? flagOf(setting) : "the project's " + setting.key(), refusal);
        }
        return refusal;
    }

    /** A blank flag clears the setting. A value is checked at once, before any file is read. */
    static SettingValues with(SettingValues values, Setting<?> setting, String flagValue) {
        boolean clears = flagValue.isBlank() && !setting.whenBlank().isEmpty();
        String text = clears ? "" : setting.codec().fromFlag().apply(TableFiles.orItsText(setting, flagValue));
        if (!clears) {
            setting.check(text);
        }
        return values.with(setting, text);
    }

    static InputException naming(String flag, InputException refusal) {
        return new InputException(refusal.getMessage() + " (" + flag + ")", refusal);
    }

    private SettingValues set(SettingValues values, Setting<?> setting, String flagValue) {
        given.add(setting);
        return with(values, setting, flagValue);
    }

    private static CommandLine.Model.OptionSpec.Builder option(
            List<String> flags, String description, String syntax, boolean repeatable) {
        return CommandLine.Model.OptionSpec.builder(flags.toArray(String[]::new))
                .type(repeatable ? String[].class : String.class)
                .arity("1")
                .paramLabel(syntax.length() > 20 ? "NAME" : syntax)
                .description(escaped(description));
    }

    private static String describe(Setting<?> setting) {
        Codec<?> codec = setting.codec();
        UnaryOperator<String> shown = text ->
                text.isEmpty() ? setting.whenBlank() : text + (codec.unit().equals("%") ? "%" : "");
        String own = shown.apply(setting.fallback(Defaults.COMMAND));
        String windows = shown.apply(setting.fallback(Defaults.WINDOW));
        return setting.label() + ". " + setting.help()
                + (codec.syntax().length() > 20 ? " One of " + codec.syntax().replace("|", ", ") + "." : "")
                + (setting.example().isEmpty()
                                || setting.example().length() > LONGEST_DEFAULT_SHOWN
                                || !setting.fallback(Defaults.COMMAND).isEmpty()
                        ? ""
                        : " Such as " + shown.apply(setting.example()) + ".")
                + (own.isEmpty() || own.length() > LONGEST_DEFAULT_SHOWN
                        ? ""
                        : " Default: " + own + (own.equals(windows) ? "." : "; in the window, " + windows + "."));
    }

    private static String escaped(String description) {
        return description.replace("%", "%%");
    }
}
