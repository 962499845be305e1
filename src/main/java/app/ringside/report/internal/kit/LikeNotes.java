package app.ringside.report.internal.kit;

import app.ringside.report.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Says once what several notes say of different columns or sheets. */
public final class LikeNotes {
    private static final Pattern NAME = Pattern.compile("\"[^\"]*\"");

    private LikeNotes() {}

    public static List<Section.Note> merged(List<Section.Note> notes) {
        Map<Section.Note, List<Section.Note>> alike = notes.stream()
                .collect(Collectors.groupingBy(
                        note -> new Section.Note(NAME.matcher(note.text()).replaceFirst("\"\""), note.isWarning()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream().map(LikeNotes::asOne).toList();
    }

    private static Section.Note asOne(List<Section.Note> notes) {
        String others = notes.stream()
                .skip(1)
                .flatMap(note -> NAME.matcher(note.text()).results().limit(1))
                .map(MatchResult::group)
                .collect(Collectors.joining(", "));
        Section.Note first = notes.get(0);
        return others.isEmpty()
                ? first
                : new Section.Note(first.text() + " Likewise " + others + ".", first.isWarning());
    }
}
