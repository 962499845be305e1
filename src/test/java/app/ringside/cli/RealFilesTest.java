package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.testing.RealData;
import app.ringside.testing.Workbooks;
import com.google.common.primitives.Doubles;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "january,31359,27060,3080,1219,240",
        "february,33066,27162,3932,1972,278",
        "march,38394,27847,8581,1966,407",
        "april,31731,23583,5659,2489,305"
    })
    void countsEachMonthOfTheBankLogFromTextAndFromAWorkbook(
            String month, String calls, String answered, String abandoned, String leftInIvr, String ignored)
            throws IOException {
        Path text = RealData.file("bank-1999/" + month + ".txt");
        Map<String, String> summary = Run.of("inspect --csv", text).pairs();
        assertThat(summary)
                .containsAllEntriesOf(Map.of(
                        "calls",
                        calls,
                        "answered",
                        answered,
                        "abandoned",
                        abandoned,
                        "left_in_ivr",
                        leftInIvr,
                        "rows_ignored",
                        ignored,
                        "rows_rejected",
                        "0"));
        Workbook workbook = new SXSSFWorkbook(null, 100, false, true);
        Workbooks.fill(
                workbook,
                month,
                Files.readAllLines(text).stream()
                        .map(line -> Stream.of(line.split("\t"))
                                .map(Workbooks::asExcelReads)
                                .toList())
                        .toList());
        assertThat(Run.of("inspect --csv", Workbooks.save(workbook, folder.resolve(month + ".xlsx")))
                        .pairs())
                .isEqualTo(summary);
    }

    /** The expected total is summed straight from the file's own column. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "us-bank-5min.csv , 2 2003-03-03T07:00:00 2003-10-24T21:00:00",
                "vancouver-311-daily.csv ; 1 2009-06-15 2024-09-30",
                "bank-1999-daily.csv , 1 1999-01-01 1999-12-31",
                "ambulance-regions-daily.csv , 1 2013-12-30 2019-12-31",
                "nhs111-monthly.csv , 7 2015-04-01 2016-03-01"
            })
    void opensEachTableWithNoFlags(String name, char separator, int column, String first, String last)
            throws IOException {
        Path file = RealData.file(name);
        long total = CsvReader.builder().fieldSeparator(separator).ofCsvRecord(Files.readString(file)).stream()
                .filter(row -> !row.getFields().contains("Trust") && Doubles.tryParse(row.getField(column)) != null)
                .mapToLong(row -> (long) Double.parseDouble(row.getField(column)))
                .sum();
        assertThat(Run.of("inspect --csv", file).pairs())
                .containsAllEntriesOf(Map.of("calls", "" + total, "first", first, "last", last, "rows_rejected", "0"));
        assertThat(Run.of("seasonality --csv --every 1mo", file).column("calls").stream()
                        .mapToLong(Long::parseLong)
                        .sum())
                .isEqualTo(total);
        assertThat(Run.of("staffing --aht 180 --table required", file).table()).hasSize(1);
    }

    @Test
    void findsTheAreasAndPopulationsOfTheHealthLine() {
        List<Map<String, String>> groups = Run.of("inspect --table groups", RealData.file("nhs111-monthly.csv"))
                .table();
        assertThat(groups).hasSize(46);
        assertThat(groups.get(0)).containsEntry("group", "111AA1").containsEntry("size", "2636000");
    }

    @Test
    void theLogsDailyCountsMatchThoseMadeByAThirdParty() throws IOException {
        Map<String, String> days = Run.of(
                        "seasonality --csv --every 1d --outcome PHANTOM=other", RealData.file("bank-1999/february.txt"))
                .pairs();
        List<String> published = Files.readAllLines(RealData.file("bank-1999-daily.csv"));
        Map<String, String> withoutPhantoms = Run.of(
                        "seasonality --csv --every 1d", RealData.file("bank-1999/february.txt"))
                .pairs();
        assertThat(days).hasSize(28).isNotEqualTo(withoutPhantoms);
        withoutPhantoms.forEach((day, calls) -> assertThat(published).contains(day + "," + calls + ".0"));
    }
}
