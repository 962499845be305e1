package app.ringside.importing;

import app.ringside.data.Dataset;
import app.ringside.data.DateOrder;
import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.Problem;
import app.ringside.data.internal.Account;
import app.ringside.importing.internal.building.Gathering;
import app.ringside.importing.internal.checking.Confirmation;
import app.ringside.importing.internal.checking.SheetChoice;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.matching.Expectation;
import app.ringside.importing.internal.matching.Match;
import app.ringside.importing.internal.matching.Reading;
import app.ringside.importing.internal.matching.TotalSearch;
import app.ringside.importing.internal.sources.Book;
import app.ringside.importing.internal.values.Limits;
import app.ringside.work.Progress;
import com.google.common.collect.Streams;
import com.google.common.io.Closer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads files into a data set. Whatever stands in the way is an {@link InputException} that names the file. */
public final class Importer {
    private static final double READING_SHARE = 0.85;
    private static final int MOST_SHEETS_NAMED = 8;

    private final CallerKey key;

    public Importer(CallerKey key) {
        this.key = key;
    }

    private record Opened(ImportSource source, Book book, SheetChoice sheets) {}

    private interface Step<T> {
        T run() throws IOException;
    }

    /** Never refuses: what would stop an import is the preview's obstacle. */
    public Preview preview(ImportSource source, ImportChoices choices, Progress progress) {
        try {
            return blaming(source, () -> {
                try (Book book = Book.open(source.input(), choices, progress)) {
                    return Preview.of(SheetChoice.of(book, choices, progress), book, progress);
                }
            });
        } catch (InputException obstacle) {
            return Preview.ofUnreadable(obstacle);
        }
    }

    public Dataset read(List<ImportSource> sources, ImportChoices choices, Progress progress) {
        return withBooks(
                sources,
                choices,
                progress,
                reader -> reader.read(choices, progress).dataset());
    }

    /**
     * The simplest reading that gives the totals which the analyst knows, or an {@link ImportQuestion} with the nearest.
     * The types of the totals and of the match are internal, and may change.
     */
    public Match match(List<ImportSource> sources, ImportChoices choices, Expectation expected, Progress progress) {
        return withBooks(sources, choices, progress, reader -> {
            try {
                return TotalSearch.find(reader, choices, expected, progress);
            } catch (Question question) {
                throw new ImportQuestion(
                        question, sources.size() == 1 ? sources.get(0).name() + ": " : "");
            } catch (IOException e) {
                throw new InputException(Book.whyUnreadable(e), e);
            }
        });
    }

    /** Opens the files once, for any number of readings. */
    private <T> T withBooks(
            List<ImportSource> sources, ImportChoices choices, Progress progress, Function<TotalSearch.Reader, T> use) {
        InputException.unless(!sources.isEmpty(), "There is no file to read.");
        try (Closer closer = Closer.create()) {
            List<Book> books = new ArrayList<>();
            for (ImportSource source : sources) {
                progress.step(0, "Opening " + source.name());
                books.add(blaming(source, () -> closer.register(Book.open(source.input(), choices, progress))));
            }
            return use.apply((answers, stage) -> {
                List<Opened> opened = Streams.zip(
                                sources.stream(),
                                books.stream(),
                                (source, book) -> blaming(
                                        source, () -> new Opened(source, book, SheetChoice.of(book, answers, stage))))
                        .toList();
                return gather(withSharedDateOrder(opened, answers, stage), answers, stage);
            });
        } catch (IOException e) {
            throw new InputException("A file could not be closed: " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory();
        }
    }

    /** A file whose dates could be either way follows its fellows. */
    private static List<Opened> withSharedDateOrder(List<Opened> files, ImportChoices choices, Progress progress) {
        Optional<DateOrder> order = SheetChoice.settledOrder(files.stream()
                .map(file -> file.sheets.leading().layout())
                .filter(Objects::nonNull)
                .toList());
        if (order.isEmpty() || choices.dateOrder() != null) {
            return files;
        }
        ImportChoices settled = choices.edit().dateOrder(order.get()).build();
        return files.stream()
                .map(file -> file.sheets.leading().layout() != null
                        ? file
                        : blaming(
                                file.source,
                                () -> new Opened(file.source, file.book, SheetChoice.of(file.book, settled, progress))))
                .toList();
    }

    private Reading gather(List<Opened> files, ImportChoices choices, Progress progress) {
        List<List<Layout>> layouts = files.stream()
                .map(file -> blaming(file.source, file.sheets::layouts))
                .toList();
        boolean isLog = layouts.get(0).get(0).isLog();
        Gathering gathering = new Gathering(isLog, key.secret(), true);
        Account account = Account.NONE;
        int done = 0;
        double share = READING_SHARE / layouts.stream().mapToInt(List::size).sum();
        for (int i = 0; i < files.size(); i++) {
            ImportSource source = files.get(i).source;
            for (Layout layout : layouts.get(i)) {
                if (layout.isLog() != isLog) {
                    throw new InputException(
                            source.name() + " and " + files.get(0).source.name()
                                    + " cannot be joined: one is a call log and the other a table of counts.");
                }
                String name = source.name()
                        + (layouts.get(i).size() > 1 ? " [" + layout.source().sheet() + "]" : "");
                Progress stage = progress.stage(done * share, (done + 1) * share);
                done++;
                blaming(source, () -> {
                    gathering.read(layout, name, stage);
                    return name;
                });
            }
            SheetChoice sheets = files.get(i).sheets;
            account = account.and(sheets.leading().account(choices));
            noteChoices(sheets, source.name(), gathering);
        }
        Account whole = account;
        Dataset dataset = blaming(files.get(0).source, () -> gathering.finish(whole, progress.stage(READING_SHARE, 1)));
        List<Layout> all = layouts.stream().flatMap(List::stream).toList();
        List<String> doubts = new ArrayList<>(gathering.doubts());
        if (files.stream().anyMatch(file -> file.sheets.passesOverATable())) {
            doubts.add("Another sheet could hold calls too, and is left out.");
        }
        return new Reading(
                dataset.withStanding(Confirmation.of(all, dataset, doubts)),
                choices,
                all,
                files.get(0).sheets.names());
    }

    private static void noteChoices(SheetChoice sheets, String name, Gathering gathering) {
        sheets.leading().checks().stream()
                .filter(check -> check.result() != Account.Result.PASSED)
                .forEach(check -> gathering.add(
                        check.result() == Account.Result.DOUBTFUL ? Problem.Kind.WARNING : Problem.Kind.NOTE,
                        name,
                        check.detail()));
        if (sheets.leading().source().isHidden()) {
            gathering.add(
                    Problem.Kind.NOTE,
                    name,
                    "The calls are read from the hidden sheet \""
                            + sheets.leading().source().sheet() + "\".");
        }
        List<String> others = sheets.passedOver();
        String listed = others.stream()
                        .limit(MOST_SHEETS_NAMED)
                        .map(sheet -> '"' + sheet + '"')
                        .collect(Collectors.joining(", "))
                + (others.size() > MOST_SHEETS_NAMED ? ", …" : "");
        if (!others.isEmpty()) {
            gathering.add(
                    Problem.Kind.NOTE,
                    name,
                    others.size() == 1
                            ? "The sheet " + listed + " is not laid out like the one read, and is left out."
                            : "The sheets " + listed + " are not laid out like the one read, and are left out.");
        }
    }

    private static <T> T blaming(ImportSource source, Step<T> step) {
        String name = source.name() + ": ";
        try {
            return step.run();
        } catch (Question question) {
            throw new ImportQuestion(question, name);
        } catch (InputException refusal) {
            throw new InputException(name + refusal.getMessage(), refusal);
        } catch (IOException e) {
            throw new InputException(name + Book.whyUnreadable(e), e);
        }
    }
}
