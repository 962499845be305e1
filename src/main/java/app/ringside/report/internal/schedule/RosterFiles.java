package app.ringside.report.internal.schedule;

import app.ringside.data.InputException;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.work.SafeFile;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** A schedule's own files: a workbook to pin up, and an iCalendar file for each person. */
public final class RosterFiles {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

    /** Of four-byte characters, what a line of 75 bytes holds. */
    private static final int FOLD = 18;

    private RosterFiles() {}

    /** The sheets by person and by day, under the headline and notes that were shown with the roster. */
    public static Report workbook(ScheduleFindings found, Section shown) {
        RosterTables tables = new RosterTables(found);
        return new Report(
                "Roster",
                Map.of(),
                List.of(new Section(
                        shown.title(),
                        shown.headline(),
                        List.of(),
                        shown.notes(),
                        List.of(),
                        Stream.concat(Stream.of(tables.byPerson()), tables.byDay().stream())
                                .toList())));
    }

    /** As one zip file. With no zone, the times read the same on any device; with one, they are instants. */
    public static void saveCalendars(ScheduleFindings found, @Nullable ZoneId zone, Path file) {
        Map<String, List<RosterShift>> byPerson = RosterShift.allIn(found).stream()
                .collect(Collectors.groupingBy(RosterShift::person, LinkedHashMap::new, Collectors.toList()));
        try {
            SafeFile.write(file, out -> {
                ZipOutputStream zip = new ZipOutputStream(out);
                Multiset<String> names = HashMultiset.create();
                for (Map.Entry<String, List<RosterShift>> person : byPerson.entrySet()) {
                    String name = person.getKey().replaceAll("[^\\p{L}\\p{N} -]", "_");
                    int earlier = names.add(name.toLowerCase(Locale.ROOT), 1);
                    zip.putNextEntry(new ZipEntry(name + (earlier == 0 ? "" : " (" + (earlier + 1) + ")") + ".ics"));
                    zip.write(calendar(person.getValue(), zone).getBytes(StandardCharsets.UTF_8));
                }
                zip.finish();
            });
        } catch (IOException e) {
            throw new InputException(SafeFile.explain(file, e), e);
        }
    }

    private static String stamp(LocalDateTime time, @Nullable ZoneId zone) {
        return zone == null
                ? STAMP.format(time)
                : STAMP.format(time.atZone(zone).withZoneSameInstant(ZoneOffset.UTC)) + "Z";
    }

    /** A day's event keeps its id, so that a revised roster replaces the earlier one. */
    private static String calendar(List<RosterShift> shifts, @Nullable ZoneId zone) {
        List<String> lines =
                new ArrayList<>(List.of("BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Ringside//Schedule//EN"));
        for (RosterShift shift : shifts) {
            lines.addAll(List.of(
                    "BEGIN:VEVENT",
                    "UID:"
                            + UUID.nameUUIDFromBytes(
                                    (shift.person() + shift.start().toLocalDate()).getBytes(StandardCharsets.UTF_8)),
                    "DTSTAMP:" + STAMP.format(LocalDateTime.now(ZoneOffset.UTC)) + "Z",
                    "DTSTART:" + stamp(shift.start(), zone),
                    "DTEND:" + stamp(shift.end(), zone),
                    "SUMMARY:"
                            + shift.shift()
                                    .replaceAll("[\\\\;,]", "\\\\$0")
                                    .replaceAll("\\R", " ")
                                    .replaceAll("(.{" + FOLD + "})(?=.)", "$1\r\n "),
                    "DESCRIPTION:"
                            + (shift.pauses().isEmpty()
                                    ? ""
                                    : "Pauses: " + shift.pauseTimes().replace(" ", "\r\n  ")
                                            + (zone == null ? "" : "\r\n  (" + zone.getId() + " time)")),
                    "END:VEVENT"));
        }
        return String.join("\r\n", lines) + "\r\nEND:VCALENDAR\r\n";
    }
}
