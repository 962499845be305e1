package app.ringside.project;

import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.Category;
import app.ringside.data.Dataset;
import app.ringside.data.Interval;
import app.ringside.data.Origin;
import app.ringside.data.Outcome;
import app.ringside.data.Problem;
import app.ringside.data.Role;
import app.ringside.data.VolumeTable;
import app.ringside.data.internal.Account;
import app.ringside.work.Progress;
import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.base.Preconditions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads what {@link DatasetWriter} wrote, and checks it, so that damage shows on opening and not in some later figure. */
final class DatasetReader {
    private static final int FIRST_WITH_SERVICE_LEVELS = 4;

    private final ZipFile zip;
    private final Progress progress;
    private int rows;

    DatasetReader(ZipFile zip, Progress progress) {
        this.zip = zip;
        this.progress = progress;
    }

    static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    /** {@link ZipFile} does not compare checksums itself. */
    byte[] bytes(String name) throws IOException {
        progress.step(0.5, "Opening the project");
        ZipEntry entry = zip.getEntry(name);
        if (entry == null || entry.getSize() < 0 || entry.getSize() > Integer.MAX_VALUE - 8) {
            throw new ZipException("No usable entry " + name);
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] bytes = in.readNBytes((int) entry.getSize());
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("The checksum of " + name + " is wrong");
            }
            return bytes;
        }
    }

    Dataset read(JsonNode json, int version) throws IOException {
        rows = json.required("rows").asInt();
        Interval resolution = new Interval(
                json.required("resolutionSeconds").asInt(),
                json.required("resolutionMonths").asInt());
        long[] times = longs("times");
        Preconditions.checkArgument(rows > 0 && times.length == rows);
        Category groups = category("groups", json.required("groups"));
        CallData data = json.required("kind").asText().equals("log")
                ? new CallLog(log(json, times, groups), resolution)
                : new VolumeTable(
                        new VolumeTable.Columns(
                                times,
                                groups,
                                doubles("calls"),
                                doubles("answered"),
                                doubles("abandoned"),
                                doubles("wait"),
                                doubles("handle"),
                                doubles("staffed"),
                                version < FIRST_WITH_SERVICE_LEVELS ? new double[0] : doubles("service-level")),
                        resolution);
        Map<String, Double> sizes = new HashMap<>();
        json.path("groupSizes").forEachEntry((group, size) -> sizes.put(group, size.asDouble()));
        List<Origin.Source> sources = json.required("sources")
                .valueStream()
                .map(source -> new Origin.Source(
                        source.path("name").asText(),
                        source.path("columns")
                                .valueStream()
                                .map(column -> new Origin.Column(
                                        column.path("name").asText(),
                                        Role.valueOf(column.path("role").asText())))
                                .toList()))
                .toList();
        Preconditions.checkArgument(!sources.isEmpty());
        List<Problem> problems = new ArrayList<>();
        for (JsonNode problem : json.path("problems")) {
            problems.add(new Problem(
                    Problem.Kind.valueOf(problem.path("kind").asText()),
                    problem.path("source").asText(),
                    problem.path("cause").asText(),
                    ints(ByteBuffer.wrap(bytes("columns/problem-" + problems.size()))),
                    texts(problem.path("values"))));
        }
        return new Dataset(
                data,
                Set.copyOf(texts(json.path("totalGroups"))),
                sizes,
                new Origin(sources, problems, account(json.path("account"))));
    }

    private static Account account(JsonNode json) {
        Map<String, String> reasons = new HashMap<>();
        json.path("reasons").forEachEntry((column, reason) -> reasons.put(column, reason.asText()));
        return new Account(
                json.path("shape").asText(),
                reasons,
                json.path("checks")
                        .valueStream()
                        .map(check -> new Account.Check(
                                check.path("name").asText(),
                                Account.Result.valueOf(check.path("result").asText()),
                                check.path("detail").asText()))
                        .toList(),
                new Account.Standing(
                        json.path("confirmed").asBoolean(), json.path("why").asText()),
                json.path("unread")
                        .valueStream()
                        .map(column -> new Account.Unread(
                                column.path("header").asText(),
                                Account.Unread.Kind.valueOf(column.path("kind").asText()),
                                column.path("mean").asDouble()))
                        .toList());
    }

    private CallLog.Columns log(JsonNode json, long[] times, Category groups) throws IOException {
        List<Outcome> names =
                texts(json.required("outcomes")).stream().map(Outcome::valueOf).toList();
        ByteBuffer stored = column("outcomes", 1);
        byte[] outcomes = new byte[rows];
        for (int row = 0; row < rows; row++) {
            outcomes[row] = (byte) names.get(stored.get(row)).ordinal();
        }
        List<Category> details = new ArrayList<>();
        for (JsonNode detail : json.path("details")) {
            details.add(category("detail-" + details.size(), detail));
        }
        return new CallLog.Columns(
                times,
                outcomes,
                ints(column("ivr", Integer.BYTES)),
                ints(column("wait", Integer.BYTES)),
                ints(column("handle", Integer.BYTES)),
                longs("callers"),
                json.has("agents") ? category("agents", json.required("agents")) : null,
                groups,
                details);
    }

    private Category category(String entry, JsonNode json) throws IOException {
        List<String> levels = texts(json.required("levels"));
        IntBuffer codes = column(entry, Integer.BYTES).asIntBuffer();
        return new Category(
                json.path("name").asText(), levels, rows, row -> Objects.checkIndex(codes.get(row), levels.size()));
    }

    /** An empty entry is a column that the export lacked. */
    private ByteBuffer column(String entry, int width) throws IOException {
        byte[] bytes = bytes("columns/" + entry);
        Preconditions.checkArgument(bytes.length == 0 || bytes.length == (long) rows * width);
        return ByteBuffer.wrap(bytes);
    }

    private static int[] ints(ByteBuffer bytes) {
        int[] values = new int[bytes.remaining() / Integer.BYTES];
        bytes.asIntBuffer().get(values);
        return values;
    }

    private long[] longs(String entry) throws IOException {
        LongBuffer buffer = column(entry, Long.BYTES).asLongBuffer();
        long[] values = new long[buffer.remaining()];
        buffer.get(values);
        return values;
    }

    private double[] doubles(String entry) throws IOException {
        return Arrays.stream(longs(entry)).mapToDouble(Double::longBitsToDouble).toArray();
    }
}
