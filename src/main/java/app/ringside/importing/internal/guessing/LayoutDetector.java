package app.ringside.importing.internal.guessing;

import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.Role;
import app.ringside.importing.internal.detection.Axis;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.FillDown;
import app.ringside.importing.internal.detection.Frame;
import app.ringside.importing.internal.detection.KeptRows;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Legs;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.SampledLog;
import app.ringside.importing.internal.detection.SampledStamps;
import app.ringside.importing.internal.detection.StampReader;
import app.ringside.importing.internal.detection.TitleDates;
import app.ringside.importing.internal.detection.ValueFormats;
import app.ringside.importing.internal.detection.Vendor;
import app.ringside.importing.internal.sources.RowSource;
import app.ringside.importing.internal.sources.Sample;
import app.ringside.importing.internal.sources.Views;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateStyle;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Row;
import app.ringside.work.Progress;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Proposes one source's layout. Each step leaves what it found in place, so a preview can show it after a refusal. */
public final class LayoutDetector {
    private static final int FEWEST_ROWS_PICKED = 10;

    private final ImportChoices choices;
    private RowSource source;
    private Sample sample;
    private Frame frame;
    private Roles roles;

    public LayoutDetector(RowSource source, Sample sample, ImportChoices choices) {
        this.source = source;
        this.sample = sample;
        this.choices = choices;
        frame = Frame.find(sample, choices.headerRow());
        roles = new Roles(frame, choices);
    }

    public Sample sample() {
        return sample;
    }

    public Frame frame() {
        return frame;
    }

    public Roles roles() {
        return roles;
    }

    public Layout detect(Progress progress) throws IOException {
        List<String> header =
                choices.headerRow() == null ? Vendor.headerFor(sample.rows()).orElse(null) : null;
        if (header != null) {
            look(view -> Views.headedBy(header, view), progress);
            frame = Frame.withHeader(sample.rows(), 0);
            roles = new Roles(frame, choices);
        }
        if (frame.body().isEmpty()) {
            throw new InputException("It has a header but no rows of data.");
        }
        findDates(progress);
        lookAtPickedRows();
        DateEvidence evidence = sampledEvidence();
        boolean besideTimes = roles.has(Role.TIME) || frame.across().axis() == Axis.TIME;
        DateStyle likeliest = evidence.likeliest(besideTimes);
        Function<Integer, SampledStamps> sampled =
                toFill -> SampledStamps.of(frame, new StampReader(roles, frame, likeliest, null), toFill);
        int dateToFill = dateToFill();
        SampledStamps stamps = sampled.apply(dateToFill);
        if (dateToFill >= 0 && !roles.has(Role.TIME) && !stamps.areRegular()) {
            // The time of an arrival is not shared with the rows below it, as a day is.
            dateToFill = -1;
            stamps = sampled.apply(dateToFill);
        }
        refuseWithoutDates(stamps);
        progress.checkCancelled();

        SampledLog log = new SampledLog(stamps, likeliest, new ValueFormats(roles, source, choices));
        AgentData.refuse(roles, log);
        boolean isLog = Shapes.isLog(roles, stamps);
        Legs legs = Legs.NONE;
        if (isLog) {
            LogRoles.assign(roles, log);
            legs = Legs.find(roles, frame, log);
            LogRoles.assignDetails(roles, stamps);
        } else {
            TableRoles.assign(roles, frame, stamps, sample.isWhole());
        }
        if (choices.dateOrder() == null && evidence.wantsMore() && !sample.isWhole()) {
            weighTheRest(evidence, progress);
        }
        String dateColumn = roles.first(Role.DATE).map(ColumnProfile::name).orElse("the heading");
        DateStyle style = evidence.settle(dateColumn, choices.dateOrder(), besideTimes);
        KeptRows.askAboutUnknownWords(roles);
        return new Layout(source, sample, frame, roles, choices, isLog, legs, style, fillDown(isLog, legs, dateToFill));
    }

    private List<Integer> fillDown(boolean isLog, Legs legs, int dateToFill) {
        return roles.columns().stream()
                .filter(column -> legs != Legs.FOLLOWING
                        && (column.index() == dateToFill
                                || (!isLog && roles.of(column) == Role.GROUP && FillDown.suits(column, frame))))
                .map(ColumnProfile::index)
                .toList();
    }

    private int dateToFill() {
        return roles.first(Role.DATE)
                .or(() -> roles.first(Role.YEAR))
                .filter(column -> FillDown.suits(column, frame))
                .map(ColumnProfile::index)
                .orElse(-1);
    }

    /** What the rows leave out may be had from the analyst, a title or the sheet's name. */
    private void findDates(Progress progress) throws IOException {
        assignStamps();
        MissingYear lack = MissingYear.in(roles, frame).orElse(null);
        if (lack != null) {
            int year = MissingYear.yearFor(choices, frame, source.sheet());
            look(view -> Views.edited(view, lack.filledWith(year)), progress);
            assignStamps();
            roles.note("The dates have no year, so the first is taken to be in " + year + ".");
            return;
        }
        boolean undated = !roles.has(Role.DATE)
                && !roles.has(Role.YEAR)
                && (frame.across().axis() == Axis.NONE || frame.across().axis() == Axis.TIME)
                && frame.above().stream().noneMatch(row -> TitleDates.in(row).isPresent());
        String title = undated ? MissingYear.dateInName(source.sheet(), choices, frame) : "";
        if (!title.isEmpty()) {
            look(view -> Views.headedBy(List.of(title), view), progress);
            assignStamps();
            roles.note("The date is taken from the name of each sheet.");
        }
    }

    /** The rows that the analyst leaves out may be of another kind, and must decide nothing. */
    private void lookAtPickedRows() {
        if (choices.corrections().where().isEmpty()) {
            return;
        }
        KeptRows kept = new KeptRows(roles);
        List<Row> picked = frame.body().stream()
                .filter(row -> kept.of(row) != KeptRows.Verdict.NOT_PICKED)
                .toList();
        boolean fillsDown = dateToFill() >= 0
                || choices.corrections().where().keySet().stream()
                        .flatMap(name -> roles.find(name).stream())
                        .anyMatch(column -> FillDown.suits(column, frame));
        if (picked.size() >= FEWEST_ROWS_PICKED && !fillsDown) {
            List<String> notes = roles.notes();
            frame = new Frame(frame.above(), frame.header(), frame.across(), picked);
            roles = new Roles(frame, choices);
            notes.forEach(roles::note);
            assignStamps();
        }
    }

    private void assignStamps() {
        roles.choose();
        StampRoles.assign(roles, frame);
    }

    private void look(UnaryOperator<RowSource> view, Progress progress) throws IOException {
        sample = new Sample(
                Sample.of(view.apply(Views.sampled(source, sample)), progress).rows(), sample.isWhole());
        source = view.apply(source);
        frame = Frame.find(sample, choices.headerRow());
        roles = new Roles(frame, choices);
    }

    private DateEvidence sampledEvidence() {
        DateEvidence evidence = new DateEvidence();
        Row header = frame.header();
        if (roles.has(Role.DATE)) {
            roles.with(Role.DATE).get(0).cells().forEach(evidence::add);
        } else if (frame.across().axis() == Axis.DATE && header != null) {
            frame.across().columns().forEach(column -> evidence.add(header.cell(column)));
        } else if (!roles.has(Role.YEAR)) {
            sample.rows().forEach(row -> TitleDates.in(row).ifPresent(evidence::add));
        }
        return evidence;
    }

    private void weighTheRest(DateEvidence evidence, Progress progress) throws IOException {
        int column = roles.indexOf(Role.DATE);
        int sampled = sample.rows().get(sample.rows().size() - 1).number();
        DateText dates = new DateText();
        source.read(
                row -> {
                    Cell cell = row.cell(column);
                    // Only a cell that fits one order alone adds anything, and testing for that is cheap.
                    if (row.number() > sampled
                            && (dates.parse(cell, DateStyle.DMY) == DateText.INVALID)
                                    != (dates.parse(cell, DateStyle.MDY) == DateText.INVALID)) {
                        evidence.add(cell);
                    }
                    return evidence.wantsMore();
                },
                progress.stage(0, 0));
    }

    private void refuseWithoutDates(SampledStamps stamps) {
        Axis axis = frame.across().axis();
        boolean yearAlone = roles.has(Role.YEAR) && !roles.has(Role.MONTH) && axis != Axis.MONTH;
        boolean undatedGrid = axis != Axis.NONE
                && axis != Axis.DATE
                && !roles.has(Role.DATE)
                && !roles.has(Role.YEAR)
                && !roles.has(Role.MONTH)
                && frame.above().stream().noneMatch(row -> TitleDates.in(row).isPresent());
        if (stamps.rows().isEmpty() || undatedGrid || (yearAlone && stamps.repeatedShare(List.of()) > 0.5)) {
            throw new Question(
                    Question.Topic.DATE_COLUMN,
                    roles.first(Role.DATE)
                            .map(column -> "No row has a readable date" + (roles.has(Role.TIME) ? " and time" : "")
                                    + " in \"" + column.name() + "\".")
                            .orElse(
                                    "No column holds dates. Ringside needs a table with a date or a timestamp on each row; the columns here are "
                                            + Roles.quoted(roles.columns()) + "."));
        }
    }
}
