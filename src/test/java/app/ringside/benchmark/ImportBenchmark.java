package app.ringside.benchmark;

import app.ringside.data.CallData;
import app.ringside.data.Dataset;
import app.ringside.data.ImportChoices;
import app.ringside.importing.ImportSource;
import app.ringside.importing.internal.matching.Expectation;
import app.ringside.importing.internal.matching.Match;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Each import beside its floor: the same file through the bare library. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx2g")
@Warmup(iterations = 2)
@Measurement(iterations = 5)
public class ImportBenchmark {
    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Csv {
        @Param({"500000", "5000000"})
        public int calls;

        Path file;

        @Setup
        public void write() throws IOException {
            file = LargeLogs.csv(calls);
        }
    }

    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Xlsx {
        Path file;

        @Setup
        public void write() throws IOException {
            file = LargeLogs.xlsx(400_000);
        }
    }

    /** The analyst's total is that of one group, so the reading has to change. */
    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class KnownTotal {
        Path file;
        Expectation total;

        @Setup
        public void write() throws IOException {
            file = LargeLogs.csv(150_000);
            CallData data = Imports.files(file).data();
            total = new Expectation(
                    IntStream.range(0, data.size())
                            .filter(row -> data.groups().code(row) == 0)
                            .count(),
                    Double.NaN,
                    Double.NaN,
                    null);
        }
    }

    @Benchmark
    public Match matchTotal(KnownTotal known) {
        return Imports.IMPORTER.match(
                List.of(ImportSource.of(known.file)), ImportChoices.AUTOMATIC, known.total, Progress.NONE);
    }

    @Benchmark
    public Dataset csvImport(Csv csv) {
        return Imports.files(csv.file);
    }

    @Benchmark
    public void csvFloor(Csv csv, Blackhole sink) throws IOException {
        try (CsvReader<CsvRecord> records = CsvReader.builder().ofCsvRecord(csv.file)) {
            records.forEach(sink::consume);
        }
    }

    @Benchmark
    public Dataset xlsxImport(Xlsx xlsx) {
        return Imports.files(xlsx.file);
    }

    @Benchmark
    public void xlsxFloor(Xlsx xlsx, Blackhole sink)
            throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        OPCPackage archive = OPCPackage.open(xlsx.file.toFile(), PackageAccess.READ);
        try (InputStream sheet = new XSSFReader(archive).getSheetsData().next()) {
            sink.consume(new ReadOnlySharedStringsTable(archive));
            XMLReader reader = XMLHelper.newXMLReader();
            reader.setContentHandler(new DefaultHandler() {
                @Override
                public void characters(char[] chars, int start, int length) {
                    sink.consume(length);
                }
            });
            reader.parse(new InputSource(sheet));
        } finally {
            archive.revert();
        }
    }

    /** Prints the heap kept for each call, and the longest that a Cancel could go unnoticed. */
    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public Dataset footprintAndCancel(Csv csv, Xlsx xlsx) {
        read(xlsx.file);
        long before = usedHeap();
        Dataset dataset = read(csv.file);
        System.out.printf(Locale.ROOT, "bytes kept a call: %.1f%n", (usedHeap() - before) / (double) csv.calls);
        return dataset;
    }

    private static Dataset read(Path file) {
        long[] lastAndLongest = {System.nanoTime(), 0};
        Progress watch = new Progress() {
            @Override
            public void report(double fraction, String activity) {}

            @Override
            public synchronized boolean isCancelled() {
                long now = System.nanoTime();
                lastAndLongest[1] = Math.max(lastAndLongest[1], now - lastAndLongest[0]);
                lastAndLongest[0] = now;
                return false;
            }
        };
        Dataset dataset = Imports.IMPORTER.read(List.of(ImportSource.of(file)), ImportChoices.AUTOMATIC, watch);
        watch.checkCancelled();
        System.out.printf(
                Locale.ROOT,
                "%s: longest between checks for Cancel: %d ms%n",
                file.getFileName(),
                lastAndLongest[1] / 1_000_000);
        return dataset;
    }

    private static long usedHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
