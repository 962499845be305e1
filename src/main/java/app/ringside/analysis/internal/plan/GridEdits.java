package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.data.InputException;
import app.ringside.engine.staffing.StaffingInput;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The cells of Plan's grid that the analyst has set, a line each as {@code 2024-05-02T10:00=12}. */
final class GridEdits {
    private GridEdits() {}

    static Map<LocalDateTime, Integer> parse(String text) {
        Map<LocalDateTime, Integer> agents = new TreeMap<>();
        for (String line : Codecs.lines(text)) {
            List<String> parts = Splitter.on('=').trimResults().splitToList(line);
            Integer count = parts.size() == 2 ? Ints.tryParse(parts.get(1)) : null;
            String refusal = "Write \"" + line + "\" as 2024-05-02T10:00=12, with from 0 to 100,000 agents.";
            if (count == null || count < 0 || count > StaffingInput.MOST_AGENTS) {
                throw new InputException(refusal);
            }
            try {
                agents.put(LocalDateTime.parse(parts.get(0).replace(' ', 'T')), count);
            } catch (DateTimeException e) {
                throw new InputException(refusal, e);
            }
        }
        return agents;
    }

    static String write(Map<LocalDateTime, Integer> agents) {
        return Joiner.on('\n').withKeyValueSeparator('=').join(agents);
    }
}
