package app.ringside.project;

import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.Category;
import app.ringside.data.Dataset;
import app.ringside.data.Origin;
import app.ringside.data.Outcome;
import app.ringside.data.Problem;
import app.ringside.data.VolumeTable;
import app.ringside.work.Progress;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a data set's description as JSON, and each column as an entry of big-endian numbers. */
final class DatasetWriter {
    private static final int CHUNK = 1 << 14;

    private final ZipOutputStream zip;
    private final Progress progress;

    DatasetWriter(ZipOutputStream zip, Progress progress) {
        this.zip = zip;
        this.progress = progress;
    }

    void write(Dataset dataset, ObjectNode json) throws IOException {
        CallData data = dataset.data();
        json.put("kind", data instanceof CallLog ? "log" : "table")
                .put("rows", data.size())
                .put("resolutionSeconds", data.resolution().seconds())
                .put("resolutionMonths", data.resolution().months());
        column("times", data.size(), (out, row) -> out.putLong(data.time(row)));
        category("groups", data.groups(), data.size(), json.putObject("groups"));
        if (data instanceof CallLog log) {
            CallLog.Columns columns = log.columns();
            Stream.of(Outcome.values()).map(Outcome::name).forEach(json.putArray("outcomes")::add);
            column("outcomes", data.size(), (out, row) -> out.put(columns.outcomes()[row]));
            ints("ivr", columns.ivrMillis());
            ints("wait", columns.waitMillis());
            ints("handle", columns.handleMillis());
            column("callers", columns.callers().length, (out, row) -> out.putLong(columns.callers()[row]));
            if (columns.agents() != null) {
                category("agents", columns.agents(), data.size(), json.putObject("agents"));
            }
            ArrayNode details = json.putArray("details");
            for (Category detail : columns.details()) {
                category("detail-" + details.size(), detail, data.size(), details.addObject());
            }
        } else if (data instanceof VolumeTable table) {
            VolumeTable.Columns columns = table.columns();
            for (Map.Entry<String, double[]> each : ImmutableMap.of(
                            "calls",
                            columns.calls(),
                            "answered",
                            columns.answered(),
                            "abandoned",
                            columns.abandoned(),
                            "wait",
                            columns.waitSeconds(),
                            "handle",
                            columns.handleSeconds(),
                            "staffed",
                            columns.staffedAgents(),
                            "service-level",
                            columns.serviceLevels())
                    .entrySet()) {
                column(each.getKey(), each.getValue().length, (out, row) -> out.putDouble(each.getValue()[row]));
            }
        }
        dataset.totalGroups().stream().sorted().forEach(json.putArray("totalGroups")::add);
        new TreeMap<>(dataset.groupSizes()).forEach(json.putObject("groupSizes")::put);
        origin(dataset.origin(), json);
    }

    private void origin(Origin origin, ObjectNode json) throws IOException {
        ArrayNode sources = json.putArray("sources");
        for (Origin.Source source : origin.sources()) {
            ArrayNode columns = sources.addObject().put("name", source.name()).putArray("columns");
            source.columns()
                    .forEach(column -> columns.addObject()
                            .put("name", column.name())
                            .put("role", column.role().name()));
        }
        ObjectNode account =
                json.putObject("account").put("shape", origin.account().shape());
        origin.account().reasons().forEach(account.putObject("reasons")::put);
        account.put("confirmed", origin.account().standing().isConfirmed())
                .put("why", origin.account().standing().why());
        ArrayNode unread = account.putArray("unread");
        origin.account()
                .unread()
                .forEach(column -> unread.addObject()
                        .put("header", column.header())
                        .put("kind", column.kind().name())
                        .put("mean", column.mean()));
        ArrayNode checks = account.putArray("checks");
        origin.account()
                .checks()
                .forEach(check -> checks.addObject()
                        .put("name", check.name())
                        .put("result", check.result().name())
                        .put("detail", check.detail()));
        ArrayNode problems = json.putArray("problems");
        for (Problem problem : origin.problems()) {
            column("problem-" + problems.size(), problem.rowCount(), (out, index) -> out.putInt(problem.row(index)));
            problem.values()
                    .forEach(problems.addObject()
                            .put("kind", problem.kind().name())
                            .put("source", problem.source())
                            .put("cause", problem.cause())
                            .putArray("values")::add);
        }
    }

    private void category(String entry, Category category, int rows, ObjectNode json) throws IOException {
        category.levels().forEach(json.put("name", category.name()).putArray("levels")::add);
        column(entry, rows, (out, row) -> out.putInt(category.code(row)));
    }

    private void ints(String entry, int[] values) throws IOException {
        column(entry, values.length, (out, row) -> out.putInt(values[row]));
    }

    private void column(String entry, int rows, ObjIntConsumer<ByteBuffer> put) throws IOException {
        zip.putNextEntry(new ZipEntry("columns/" + entry));
        ByteBuffer buffer = ByteBuffer.allocate(CHUNK * Long.BYTES);
        for (int from = 0; from < rows; from += CHUNK) {
            progress.step(from / (double) rows, "Saving the project");
            buffer.clear();
            for (int row = from; row < Math.min(rows, from + CHUNK); row++) {
                put.accept(buffer, row);
            }
            zip.write(buffer.array(), 0, buffer.position());
        }
    }
}
