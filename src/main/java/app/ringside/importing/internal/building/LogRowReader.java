package app.ringside.importing.internal.building;

import app.ringside.data.CallLog;
import app.ringside.data.InputException;
import app.ringside.data.Outcome;
import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Problem;
import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Legs;
import app.ringside.importing.internal.detection.Outcomes;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Dictionary;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.WordCache;
import app.ringside.work.Progress;
import com.google.common.base.CharMatcher;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads each row of one source as a call, or as a leg of one. */
final class LogRowReader implements DataRows.Sink {
    private static final int MOST_WORDS_NAMED = 8;
    private static final Pattern CHANNEL_SUFFIX = Pattern.compile("(@[^-]*(-[a-z]+)*)?-\\p{XDigit}{4,}(;\\d)?$");
    private static final Pattern NO_AGENT = Pattern.compile("(?i)|no[ _]?(server|agent)|none|n/?a|null|-|0");

    private final LogColumns calls;
    private final RowOrigins origins;
    private final DataRows rows;
    private final Roles roles;
    private final Legs legs;
    private final CallerIds callerIds;
    private final LegReader reader;
    private final Leg leg = new Leg();
    private final @Nullable LegJoiner joiner;
    private final int outcomeColumn;
    private final int callerColumn;
    private final int agentColumn;
    private final int callIdColumn;
    private final boolean agentsAreChannels;
    private final int[] calledColumns;
    private final int[] otherColumns;
    private final int[] groupColumns;
    private final int[] detailColumns;
    private final LogColumns.Labels[] details;
    private final Function<Row, String> sharedId;
    private final Outcomes outcomes;
    private final WordCache<OutcomeMeaning> meanings;
    private final WordCache<Party> parties = new WordCache<>(Party::named);
    private final Dictionary destinations = new Dictionary();
    private final Set<String> unknownWords = new LinkedHashSet<>();
    private int lead = -1;

    LogRowReader(LogColumns calls, RowOrigins origins, Layout layout, DataRows rows, byte[] key) {
        this.calls = calls;
        this.origins = origins;
        this.rows = rows;
        roles = layout.roles();
        legs = layout.legs();
        callerIds = new CallerIds(key);
        reader = new LegReader(layout, rows);
        joiner = legs == Legs.NONE ? null : new LegJoiner(calls, origins, legs, reader.hasWaits());
        outcomeColumn = roles.indexOf(Role.OUTCOME);
        callerColumn = roles.indexOf(Role.CALLER);
        agentColumn = roles.indexOf(Role.AGENT);
        callIdColumn = roles.with(Role.CALL_ID).stream()
                .min(Comparator.comparing(column -> column.hint() == Hint.PARENT_ID))
                .map(ColumnProfile::index)
                .orElse(-1);
        agentsAreChannels = roles.first(Role.AGENT)
                .filter(column -> column.hint() == Hint.CHANNEL)
                .isPresent();
        calledColumns = indexes(Role.CALLED);
        calls.countsCopies = roles.corrections().countsCopies();
        otherColumns = callIdColumn >= 0
                ? new int[0]
                : Ints.concat(
                        calledColumns,
                        indexes(Role.IGNORE),
                        indexes(Role.DETAIL),
                        indexes(Role.AGENT),
                        indexes(Role.CALLER));
        groupColumns = indexes(Role.GROUP);
        detailColumns = indexes(Role.DETAIL);
        calls.groupLabels.nameAfter(roles.with(Role.GROUP));
        details = roles.with(Role.DETAIL).stream()
                .map(column -> calls.details.computeIfAbsent(column.name(), unused -> new LogColumns.Labels()))
                .toArray(LogColumns.Labels[]::new);
        sharedId = legs == Legs.BY_KEY
                ? Legs.keyReader(roles.callKey())
                : Legs.idReader(roles.with(Role.CALL_ID), roles.vendor());
        outcomes = new Outcomes(roles);
        meanings = new WordCache<>(word -> outcomes.known(word).orElseGet(() -> {
            unknownWords.add(word.replaceAll("\\d{5,}", "…"));
            return outcomes.ofUnknownWords();
        }));
    }

    static boolean isNoAgent(String name) {
        return NO_AGENT.matcher(name).matches();
    }

    @Override
    public int rowsKept() {
        return calls.size;
    }

    @Override
    public void accept(Row row, boolean isInbound) {
        lead = calls.size;
        add(row, rows.stamps().stamp(), isInbound);
    }

    @Override
    public boolean takeFollowing(Row row) {
        if (joiner == null || lead < 0 || lead == calls.size) {
            return false;
        }
        add(row, joiner.endOf(calls.size - 1), false);
        return true;
    }

    @Override
    public void finish(Progress progress) {
        if (joiner != null) {
            joiner.join(agentsAreChannels, progress);
            roles.note("Rows that " + legs.sign() + " are joined into one call.");
        }
        String rule = outcomes.ofUnknownWords() == OutcomeMeaning.OTHER
                ? "count as calls, but as neither answered nor abandoned."
                : "count as answered if they have " + (roles.has(Role.ANSWER_TIME) ? "an answer time" : "a handle time")
                        + ", and else as hung up.";
        if (outcomeColumn < 0 && roles.oneOutcome() == null) {
            roles.note("There is no outcome column, so all rows " + rule);
        } else if (!unknownWords.isEmpty()) {
            String words = unknownWords.stream()
                    .limit(MOST_WORDS_NAMED)
                    .map(word -> '"' + word + '"')
                    .collect(Collectors.joining(", "));
            roles.guess(
                    unknownWords.size() == 1
                            ? "The outcome " + words + " is not a known word. Its rows " + rule
                            : "The outcomes " + words + (unknownWords.size() > MOST_WORDS_NAMED ? ", …" : "")
                                    + " are not known words. Their rows " + rule);
        }
    }

    private void add(Row row, long arrival, boolean isInbound) {
        OutcomeMeaning meaning = meanings.get(row.cell(outcomeColumn));
        if (meaning == OutcomeMeaning.IGNORE) {
            rows.report(Problem.Kind.IGNORED, "Its outcome says that it is not a call", row, outcomeColumn);
            return;
        }
        int call = calls.size++;
        origins.record(call, row.number());
        calls.arrivals.set(call, arrival);
        calls.anyTimeOfDay = calls.anyTimeOfDay || WallTime.secondOfDay(arrival) != 0;
        calls.anySeconds = calls.anySeconds || arrival % WallTime.MINUTE != 0;
        reader.read(row, meaning, leg);
        Party party = partyOf(row);
        if (roles.oneOutcome() == OutcomeMeaning.ANSWERED) {
            leg.outcome = Outcome.ANSWERED.ordinal();
        } else if (joiner == null && leg.isAnswered() && (calledColumns.length > 0 || agentColumn >= 0)) {
            unlessAPersonAnswered(party, row);
        }
        calls.outcomes.set(call, leg.outcome);
        calls.anyWaitOnAbandonment |= joiner == null && leg.outcome == Outcome.ABANDONED.ordinal() && leg.wait > 0;
        if (reader.hasIvr()) {
            calls.ivr.set(call, leg.ivr);
        }
        if (reader.hasWaits()) {
            calls.waits.set(call, leg.wait);
        }
        if (leg.isAnswered() && reader.hasWork()) {
            calls.handles.set(call, leg.handle());
        }
        if (leg.isAnswered()) {
            readAgent(row, call);
        }
        readLabels(row, call);
        if (joiner != null) {
            joiner.add(call, leg, marksOf(row, call, party, isInbound));
        }
    }

    private void unlessAPersonAnswered(Party party, Row row) {
        if (party == Party.IVR && (agentColumn < 0 || row.cell(agentColumn).isMissing())) {
            leg.outcome = Outcome.LEFT_IN_IVR.ordinal();
        } else if (party == Party.VOICEMAIL) {
            leg.outcome = Outcome.OTHER.ordinal();
        } else if (agentsAreChannels && row.cell(agentColumn).isMissing()) {
            leg.outcome = Outcome.ABANDONED.ordinal();
            leg.wait = Math.max(0, leg.wait) + Math.max(0, leg.talk);
        }
    }

    private Party partyOf(Row row) {
        Party party = Party.PERSON;
        for (int column : calledColumns) {
            // A destination that starts like a number is one, and there may be millions of those.
            Cell cell = row.cell(column);
            Party named = cell.isBlank()
                            || (!Character.isLetter(cell.chars()[0])
                                    && !Character.isLetter(cell.chars()[cell.length() - 1])
                                    && cell.chars()[cell.length() - 1] != ')')
                    ? Party.PERSON
                    : parties.get(cell);
            party = named.compareTo(party) > 0 ? named : party;
        }
        boolean toVoicemail =
                agentColumn >= 0 && !agentsAreChannels && parties.get(row.cell(agentColumn)) == Party.VOICEMAIL;
        return toVoicemail ? Party.VOICEMAIL : party;
    }

    private LegJoiner.Marks marksOf(Row row, int call, Party party, boolean isInbound) {
        long id = hash(sharedId.apply(row));
        long key = switch (legs) {
            case FOLLOWING -> lead + 1L;
            case BY_CALLER ->
                calls.callers.get(call) != CallLog.UNKNOWN_CALLER
                        ? calls.callers.get(call)
                        : id != 0 ? id : calls.arrivals.get(call);
            default -> id;
        };
        Cell agent = row.cell(agentColumn);
        return new LegJoiner.Marks(
                key,
                legs == Legs.BY_ID ? hash(row.cell(callIdColumn).text()) : key,
                destinations.codeOf(calledColumns.length > 0 ? row.cell(calledColumns[0]) : agent),
                calledColumns.length == 0 && !agent.isBlank() ? parties.get(agent) : party,
                isInbound,
                !isNoAgent(agent.text()));
    }

    private static long hash(String id) {
        return id.isEmpty()
                ? 0
                : Hashing.farmHashFingerprint64().hashUnencodedChars(id).asLong();
    }

    /** A log of legs that has no agent column names the agent as the leg's destination. */
    private void readAgent(Row row, int call) {
        if (agentsAreChannels) {
            calls.agents.set(
                    call,
                    Cell.of(CHANNEL_SUFFIX.matcher(row.cell(agentColumn).text()).replaceFirst("")));
        } else if (agentColumn >= 0) {
            calls.agents.set(call, row.cell(agentColumn));
        } else if (legs == Legs.FOLLOWING
                && calledColumns.length > 0
                && CharMatcher.inRange('0', '9')
                                .countIn(row.cell(calledColumns[0]).text())
                        < 7) {
            calls.agents.set(call, row.cell(calledColumns[0]));
        }
    }

    private void readLabels(Row row, int call) {
        if (callerColumn >= 0) {
            long caller = callerIds.hash(row.cell(callerColumn));
            calls.callers.set(call, caller);
            if (caller == CallLog.UNKNOWN_CALLER && CallerIds.isMangled(row.cell(callerColumn))) {
                rows.report(Problem.Kind.WARNING, "Excel has rounded the caller id, so the caller is unknown", row);
            }
        }
        Cell id = row.cell(callIdColumn);
        if (!id.isBlank()) {
            calls.callIds.set(call, id.length() == 1 && id.chars()[0] == '0' ? 0 : hashOf(id));
        }
        if (otherColumns.length > 0) {
            int hash = 0;
            for (int column : otherColumns) {
                Cell cell = row.cell(column);
                hash = 92_821 * hash + (cell.isStoredNumber() ? Double.hashCode(cell.number()) : hashOf(cell));
            }
            calls.otherCells.set(call, hash);
        }
        calls.groups.set(call, calls.groupLabels.codeOf(row, groupColumns, ""));
        if (calls.groupLabels.size() > LogColumns.MOST_LABELS) {
            throw new InputException("The group column has more than 65,000 different values. Choose another.");
        }
        for (int i = 0; i < details.length; i++) {
            details[i].set(call, row.cell(detailColumns[i]));
        }
    }

    private static int hashOf(Cell cell) {
        char[] chars = cell.chars();
        int hash = 0;
        for (int i = 0; i < cell.length(); i++) {
            hash = 31 * hash + chars[i];
        }
        return hash;
    }

    private int[] indexes(Role role) {
        return roles.with(role).stream().mapToInt(ColumnProfile::index).toArray();
    }
}
