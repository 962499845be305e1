package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.InputException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;

/** The center's own clock and money. */
public final class LocalSettings {
    private static final int LONGEST_CURRENCY = 5;
    private static final Panel.Group ALL = CenterSettings.newGroup();

    public static final Setting<ZoneId> TIME_ZONE = ALL.add(Declaration.of(
                    "time-zone",
                    "--center-zone",
                    "Time zone",
                    Codecs.coded("ZONE", LocalSettings::zoneOf, ZoneId::getId)
                            .offering(LocalSettings::zones, zone -> nameOf(zone.getId())),
                    "Where the center is. It says which day is today, and a roster's calendars then show each shift in the reader's own time. The data's times are not converted.")
            .orBlank("not set")
            .suchAs("America/Chicago"));
    public static final Setting<String> CURRENCY = ALL.add(Declaration.of(
                    "currency",
                    "--currency",
                    "Currency",
                    Codecs.coded("SIGN", LocalSettings::currencyOf, sign -> sign),
                    "A sign or a code, shown with every amount. Nothing is converted.")
            .orBlank("none")
            .suchAs("EUR"));

    private LocalSettings() {}

    public static List<Setting<?>> all() {
        return ALL.settings();
    }

    /** The center's, or this computer's if it has no zone. */
    public static LocalDate today(Inputs inputs) {
        return LocalDate.now(inputs.orElse(TIME_ZONE, ZoneId.systemDefault()));
    }

    /** For an editor, which goes on working while the zone is at fault. */
    public static LocalDate today(SettingValues values) {
        Inputs inputs = new Inputs(all(), values, Defaults.WINDOW);
        return inputs.fault(TIME_ZONE).isPresent() ? LocalDate.now(ZoneId.systemDefault()) : today(inputs);
    }

    private static ZoneId zoneOf(String text) {
        try {
            return ZoneId.of(text.strip());
        } catch (DateTimeException e) {
            throw new InputException("\"" + text + "\" is not a time zone such as Europe/Berlin.", e);
        }
    }

    private static List<String> zones() {
        return ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.matches("UTC|(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
                .sorted(Comparator.comparing(LocalSettings::nameOf))
                .toList();
    }

    /** The city comes first, so that typing it finds the zone. */
    private static String nameOf(String zone) {
        return zone.replaceFirst("^(\\w+)/(?:.*/)?(.*)", "$2 ($1)").replace('_', ' ');
    }

    private static String currencyOf(String text) {
        String sign = text.strip();
        InputException.unless(
                sign.matches("[\\p{L}\\p{M}\\p{Sc}./]{0," + LONGEST_CURRENCY + "}"),
                "Give a sign such as $, or a code such as EUR.");
        return sign;
    }
}
