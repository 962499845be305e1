package app.ringside.importing.internal.building;

import app.ringside.data.CallLog;
import app.ringside.data.Outcome;
import app.ringside.data.Problem;
import app.ringside.importing.internal.detection.Legs;
import app.ringside.work.Progress;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Joins one source's legs into calls. A call arrives with its first leg, is answered if a person answered any, and waits
 * until then; its handle time is the people's. Each call is written over its first leg, and the others are dropped.
 */
final class LegJoiner {
    private static final long SLACK = 2_000;
    private static final int ROWS_BETWEEN_SWEEPS = 1 << 14;
    private static final Party[] PARTIES = Party.values();

    private final LogColumns calls;
    private final RowOrigins origins;
    private final Legs legs;
    private final boolean hasWaits;
    private final int first;
    private final LongColumn keys = new LongColumn(0);
    private final LongColumn ownIds = new LongColumn(0);
    private final IntColumn talks = new IntColumn(0);
    private final IntColumn destinations = new IntColumn(0);
    private final IntColumn parties = new IntColumn(0);
    private final BitSet notInbound = new BitSet();
    private final BitSet withoutAgent = new BitSet();
    private final IntColumn next = new IntColumn(-1);
    private final BitSet leads = new BitSet();
    private final Set<Integer> machines = new HashSet<>();
    private boolean answerNeedsAgent;
    private boolean legsGiveWaits;
    private boolean waitsFromLegs;

    /** What a leg adds to the columns of a call. {@code key} is shared by the call's legs, and is 0 if unknown. */
    record Marks(long key, long ownId, int destination, Party party, boolean isInbound, boolean hasAgent) {}

    private static final class OpenCall {
        int last;
        long end;
    }

    LegJoiner(LogColumns calls, RowOrigins origins, Legs legs, boolean hasWaits) {
        this.calls = calls;
        this.origins = origins;
        this.legs = legs;
        this.hasWaits = hasWaits;
        first = calls.size;
    }

    void add(int row, Leg leg, Marks marks) {
        keys.set(row, marks.key);
        if (marks.ownId != marks.key) {
            ownIds.set(row, marks.ownId);
        }
        talks.set(row, Math.max(0, leg.talk));
        destinations.set(row, marks.destination);
        parties.set(row, marks.party.ordinal());
        notInbound.set(row, !marks.isInbound);
        withoutAgent.set(row, !marks.hasAgent);
    }

    /** When the leg in a row ended, in whole seconds. */
    long endOf(int row) {
        return Math.floorDiv(end(row), 1000);
    }

    void join(boolean agentsAreChannels, Progress progress) {
        link(progress);
        learnMachines(agentsAreChannels, progress);
        leads.stream().forEach(lead -> {
            progress.checkCancelled();
            combine(legsOf(lead));
        });
        if (waitsFromLegs && !hasWaits) {
            // Otherwise the mean wait would be that of the calls that waited.
            leads.stream().filter(lead -> calls.waits.get(lead) < 0).forEach(lead -> calls.waits.set(lead, 0));
        }
    }

    private void link(Progress progress) {
        LongColumn starts = new LongColumn(0);
        IntStream.range(first, calls.size).forEach(row -> starts.set(row - first, calls.arrivals.get(row)));
        long gap = switch (legs) {
            case BY_CALLER -> SLACK;
            case BY_KEY -> Long.MAX_VALUE / 2;
            default -> 1000L * Legs.SECONDS_BETWEEN_LEGS;
        };
        Map<Long, OpenCall> open = new HashMap<>();
        int seen = 0;
        for (int place : TimeOrder.of(starts, calls.size - first, progress).rows()) {
            int row = first + place;
            long start = start(row);
            OpenCall call = keys.get(row) == 0 ? null : open.get(keys.get(row));
            if (call == null || start > call.end + gap) {
                call = new OpenCall();
                leads.set(row);
                open.put(keys.get(row), call);
            } else {
                next.set(call.last, row);
            }
            call.last = row;
            call.end = Math.max(call.end, end(row));
            // A later leg may name this one as its parent, rather than the first.
            if (ownIds.get(row) != 0) {
                open.put(ownIds.get(row), call);
            }
            if (++seen % ROWS_BETWEEN_SWEEPS == 0) {
                progress.checkCancelled();
                if (legs != Legs.BY_KEY) {
                    open.values().removeIf(old -> old.end + gap < start);
                }
            }
        }
    }

    /**
     * A destination is a queue or a trunk if what it "answers" mostly goes on to someone else, and it either never rings
     * or stays on the line meanwhile. A receptionist passes calls on too, but is rung, and then leaves.
     */
    private void learnMachines(boolean agentsAreChannels, Progress progress) {
        Multiset<Integer> answered = HashMultiset.create();
        Multiset<Integer> passedOn = HashMultiset.create();
        Set<Integer> queues = new HashSet<>();
        boolean hasAgents = !calls.agents.codes.isUnused();
        int[] callsAndAgents = new int[2];
        leads.stream().filter(lead -> !notInbound.get(lead)).forEach(lead -> {
            progress.checkCancelled();
            int[] rows = legsOf(lead);
            for (int i = 0; i < rows.length; i++) {
                int row = rows[i];
                boolean atOnce = calls.waits.get(row) < 1000 || party(row) != Party.PERSON;
                boolean goesOn = IntStream.range(0, rows.length)
                        .filter(other -> destinations.get(rows[other]) != destinations.get(row))
                        .anyMatch(other -> surrounds(row, rows[other])
                                || (atOnce
                                        && start(rows[other]) > start(row)
                                        && (hasWaits || party(row) != Party.PERSON)));
                if (isAnswered(row)) {
                    answered.add(destinations.get(row));
                    passedOn.add(destinations.get(row), goesOn ? 1 : 0);
                }
                if (party(row) == Party.QUEUE && !hasAgents) {
                    queues.add(destinations.get(row));
                }
            }
            callsAndAgents[0] += IntStream.of(rows).anyMatch(this::isAnswered) ? 1 : 0;
            callsAndAgents[1] += IntStream.of(rows).anyMatch(row -> isAnswered(row) && !withoutAgent.get(row)) ? 1 : 0;
        });
        legsGiveWaits = !answered.isEmpty() && !calls.handles.isUnused();
        answerNeedsAgent = callsAndAgents[1] > (agentsAreChannels ? 0 : 0.5 * callsAndAgents[0]);
        passedOn.forEachEntry((destination, count) -> {
            // By chance, one of many agents may pass on two calls out of three.
            boolean often = count >= Math.max(2, Math.min(8, 0.1 * callsAndAgents[0]));
            if (often && count >= (queues.contains(destination) ? 0.3 : 0.5) * answered.count(destination)) {
                machines.add(destination);
            }
        });
        if (machines.size() == answered.elementSet().size()) {
            machines.clear();
        }
    }

    private void combine(int[] all) {
        int lead = all[0];
        // Legs of one second are in no sure order, and a call from outside may ring its extensions "internally".
        if (IntStream.of(all).noneMatch(row -> start(row) == start(lead) && !notInbound.get(row))) {
            IntStream.of(all).forEach(row -> drop(row, DataRows.NOT_INBOUND));
            return;
        }
        int[] rows = IntStream.range(0, all.length)
                .filter(i -> IntStream.range(0, i).noneMatch(earlier -> isCopy(all[earlier], all[i])))
                .map(i -> all[i])
                .toArray();
        int[] people = IntStream.of(rows)
                .filter(this::isPerson)
                .filter(row -> IntStream.of(rows).noneMatch(other -> isPerson(other) && surrounds(row, other)))
                .boxed()
                // Where every leg bears the call's start time, the one that rang came first.
                .sorted(Comparator.comparingLong(this::start).thenComparingLong(row -> -answer(row)))
                .mapToInt(Integer::intValue)
                .toArray();
        long until = people.length > 0 ? answer(people[0]) : waitEnd(rows);
        long ivr = IntStream.of(rows)
                .filter(row -> start(row) <= until)
                .mapToLong(row -> Math.max(0, calls.ivr.get(row))
                        + (party(row) == Party.IVR ? Math.min(until, end(row)) - answerOr(row) : 0))
                .sum();
        int outcome = people.length > 0 ? Outcome.ANSWERED.ordinal() : unansweredOutcome(rows);
        int handle = IntStream.of(people)
                .map(calls.handles::get)
                .filter(millis -> millis >= 0)
                .reduce(IntMath::saturatedAdd)
                .orElse(CallLog.NO_DURATION);
        if (hasWaits || (legsGiveWaits && until > start(lead))) {
            waitsFromLegs |= people.length > 0;
            calls.waits.set(lead, Ints.saturatedCast(Math.max(0, until - start(lead) - ivr)));
        }
        if (ivr > 0) {
            calls.ivr.set(lead, Ints.saturatedCast(ivr));
        }
        calls.outcomes.set(lead, outcome);
        calls.anyWaitOnAbandonment |= outcome == Outcome.ABANDONED.ordinal() && calls.waits.get(lead) > 0;
        if (!calls.handles.isUnused()) {
            calls.handles.set(lead, handle);
        }
        if (!calls.agents.codes.isUnused()) {
            calls.agents.codes.set(lead, people.length > 0 ? calls.agents.codes.get(people[0]) : 0);
        }
        IntStream.of(rows)
                .filter(row -> !calls.groupLabels.isBlank(calls.groups.get(row)))
                .findFirst()
                .ifPresent(row -> calls.groups.set(lead, calls.groups.get(row)));
        IntStream.of(all).skip(1).forEach(row -> drop(row, "A further leg of a call, and joined to it"));
    }

    /** A caller who got no person waited until the last leg ended, or until voicemail took over. */
    private long waitEnd(int[] rows) {
        return IntStream.of(rows)
                .mapToLong(row -> party(row) == Party.VOICEMAIL
                                || (!hasWaits
                                        && isAnswered(row)
                                        && rows.length == 1
                                        && !machines.contains(destinations.get(row)))
                        ? answer(row)
                        : end(row))
                .max()
                .orElseThrow();
    }

    private int unansweredOutcome(int[] rows) {
        IntPredicate gaveUp = row -> calls.outcomes.get(row) == Outcome.ABANDONED.ordinal()
                || calls.outcomes.get(row) == LogColumns.HUNG_UP_WITHOUT_WAIT
                || isAnswered(row);
        int last = IntStream.of(rows)
                .boxed()
                .max(Comparator.comparingLong(this::end).thenComparing(row -> row))
                .orElseThrow();
        boolean endedOtherwise = calls.outcomes.get(last) == Outcome.OTHER.ordinal() && start(last) > start(rows[0]);
        if (endedOtherwise || IntStream.of(rows).anyMatch(row -> party(row) == Party.VOICEMAIL)) {
            return Outcome.OTHER.ordinal();
        }
        if (IntStream.of(rows)
                .allMatch(row -> party(row) == Party.IVR || calls.outcomes.get(row) == Outcome.LEFT_IN_IVR.ordinal())) {
            return Outcome.LEFT_IN_IVR.ordinal();
        }
        return (IntStream.of(rows).anyMatch(gaveUp.and(row -> party(row) != Party.IVR))
                        ? Outcome.ABANDONED
                        : Outcome.OTHER)
                .ordinal();
    }

    private boolean isPerson(int row) {
        Party party = party(row);
        boolean machine = answerNeedsAgent ? withoutAgent.get(row) : machines.contains(destinations.get(row));
        return isAnswered(row) && !machine && party != Party.IVR && party != Party.VOICEMAIL;
    }

    /** The caller's own leg lasts from before a person's to the same end, or as long beside it, and would count the talk twice. */
    private boolean surrounds(int outer, int inner) {
        long lead = answer(inner) - answer(outer);
        return outer != inner
                && isAnswered(inner)
                && talks.get(inner) > 0
                && (Math.abs(end(outer) - end(inner)) <= SLACK
                        || (talks.get(outer) == talks.get(inner) && start(outer) == start(inner)))
                && (lead > 0 || (lead == 0 && outer < inner));
    }

    private boolean isCopy(int earlier, int row) {
        return start(earlier) == start(row)
                && end(earlier) == end(row)
                && calls.outcomes.get(earlier) == calls.outcomes.get(row)
                && destinations.get(earlier) == destinations.get(row)
                && calls.agents.codes.get(earlier) == calls.agents.codes.get(row);
    }

    private int[] legsOf(int lead) {
        return IntStream.iterate(lead, row -> row >= 0, next::get).toArray();
    }

    private void drop(int row, String cause) {
        calls.dropped.set(row);
        origins.report(Problem.Kind.IGNORED, cause, row);
    }

    private boolean isAnswered(int row) {
        return calls.outcomes.get(row) == Outcome.ANSWERED.ordinal();
    }

    private Party party(int row) {
        return PARTIES[parties.get(row)];
    }

    private long start(int row) {
        return 1000 * calls.arrivals.get(row);
    }

    /** The start of what the leg's own IVR column does not cover. */
    private long answerOr(int row) {
        return start(row) + Math.max(0, calls.ivr.get(row));
    }

    private long answer(int row) {
        return answerOr(row) + Math.max(0, calls.waits.get(row));
    }

    private long end(int row) {
        return answer(row) + talks.get(row);
    }
}
