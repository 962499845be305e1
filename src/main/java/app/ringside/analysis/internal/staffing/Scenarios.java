package app.ringside.analysis.internal.staffing;

import app.ringside.data.InputException;
import app.ringside.engine.staffing.AgentRange;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.engine.staffing.internal.PatienceLaw;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A staffing question as a line of text. Projects store these, so the order of the values is fixed. */
final class Scenarios {
    private static final int VALUES = 15;

    private Scenarios() {}

    static String write(StaffingSettings settings) {
        Traffic traffic = settings.traffic();
        Targets targets = settings.targets();
        return Joiner.on(';')
                        .useForNull("")
                        .join(
                                traffic.callsPerHour(),
                                traffic.meanHandleTime(),
                                traffic.meanPatience(),
                                traffic.meanIvrTime(),
                                traffic.agentShare(),
                                targets.serviceLevel(),
                                targets.answerWithin(),
                                targets.maxAsa(),
                                targets.maxWaitProbability(),
                                targets.maxAbandonment(),
                                targets.maxOccupancy(),
                                targets.maxBlocking(),
                                settings.lines(),
                                settings.agents() == null
                                        ? null
                                        : settings.agents().most(),
                                settings.shrinkage())
                + (traffic.patienceLaw() == null && targets.rule().countsEveryCall()
                        ? ""
                        : ";" + Objects.toString(traffic.patienceLaw(), ""))
                + (targets.rule().countsEveryCall() ? "" : ";" + targets.shortAbandon());
    }

    static StaffingSettings read(String line) {
        List<String> cells = Splitter.on(';').splitToList(line);
        InputException.unless(cells.size() >= VALUES, "A pinned scenario is damaged.");
        IntToDoubleFunction number = index -> Objects.requireNonNullElse(optional(cells, index), Double.NaN);
        Integer agents = Ints.tryParse(cells.get(13));
        return new StaffingSettings(
                new Traffic(
                        number.applyAsDouble(0),
                        number.applyAsDouble(1),
                        optional(cells, 2),
                        optional(cells, 3),
                        number.applyAsDouble(4),
                        cells.size() > VALUES && !cells.get(VALUES).isBlank()
                                ? PatienceLaw.parse(cells.get(VALUES))
                                : null),
                new Targets(
                        number.applyAsDouble(5),
                        number.applyAsDouble(6),
                        optional(cells, 7),
                        optional(cells, 8),
                        optional(cells, 9),
                        optional(cells, 10),
                        optional(cells, 11),
                        cells.size() > VALUES + 1 ? number.applyAsDouble(VALUES + 1) : LevelRule.OFFERED),
                Ints.tryParse(cells.get(12)),
                agents == null ? null : new AgentRange(agents, agents),
                number.applyAsDouble(14));
    }

    private static @Nullable Double optional(List<String> cells, int index) {
        return Doubles.tryParse(cells.get(index));
    }
}
