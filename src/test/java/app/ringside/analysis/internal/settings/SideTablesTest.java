package app.ringside.analysis.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.forecast.DriverTable;
import app.ringside.analysis.internal.forecast.ForecastTable;
import app.ringside.analysis.internal.plan.TodayTable;
import app.ringside.analysis.internal.queues.QueueColumns;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.analysis.internal.queues.QueueTexts;
import app.ringside.analysis.internal.schedule.NeedTable;
import app.ringside.analysis.internal.schedule.PeopleTable;
import app.ringside.analysis.internal.schedule.ShiftTable;
import app.ringside.analysis.internal.skills.TeamColumns;
import app.ringside.data.InputException;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.engine.schedule.internal.Person;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.skills.internal.QueueTable;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.TableCells;
import app.ringside.importing.internal.tables.TableFile;
import app.ringside.importing.internal.tables.TableReading;
import com.google.common.base.Joiner;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each table's cells mean, what is said of a doubtful one, and what is refused. In a table here, a bar ends a row. */
class SideTablesTest {
    private static final String QUEUES = "queue,calls_per_hour,aht";
    private static final SideTable<List<QueueEntry>> QUEUE_TABLE =
            QueueSettings.QUEUES.table().orElseThrow();

    private static <T> TableReading.Result<T> read(SideTable<T> table, String rows) {
        return table.read(rows.replace('|', '\n')).settle();
    }

    private static SideTable<?> named(String name) {
        return Stream.of(
                        NeedTable.TABLE,
                        ShiftTable.TABLE,
                        PeopleTable.TABLE,
                        QUEUE_TABLE,
                        TeamColumns.TABLE,
                        DriverTable.TABLE,
                        ForecastTable.TABLE,
                        TodayTable.TABLE)
                .filter(table -> table.form().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            08:00,2|09:00,3|09:30,5|10:00,4|11:00,1 ~ 2 2 3 5 4 4 1 1 0
            08:00,2|09:00,3|09:30,5                 ~ 2 2 3 5 0 0 0 0 0
            08:30,1|09:00,2|10:00,3|11:00,4         ~ 0 1 2 2 3 3 4 4 0
            08:30,1|09:30,2|10:30,3                 ~ 0 1 1 2 2 3 3 0 0
            08:00,1|08:30,2|09:00,3|10:00,4|10:30,5 ~ 1 2 3 0 4 5 0 0 0
            """)
    void aRowOfANeedHoldsUntilTheNextForAtMostTheUsualInterval(String rows, String halfHours) {
        Need need = read(NeedTable.TABLE, "start,agents" + ("|" + rows).replace("|", "|2024-05-06 "))
                .value();

        assertThat(Joiner.on(' ').join(need.people().subList(16, 25))).isEqualTo(halfHours);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            shifts   ~ shift,length|A,8.5|B,8h30|C,510|D,0.354166667|E,08:30:00 ~ shift,length|A,8:30|B,8:30|C,8:30|D,8:30|E,8:30
            shifts   ~ Schicht;Dauer (min);Bezahlte Stunden;Teilzeit|A;510;7,5;ja ~ shift,length,paid_hours,part_time|A,8:30,7:30,yes
            shifts   ~ shift,start,end|Night,10 PM,6 AM ~ shift,length,earliest_start,latest_end|Night,8:00,22:00,06:00
            shifts   ~ shift,length,earliest,latest|A,8,7,24 ~ shift,length,earliest_start,latest_end|A,8:00,07:00,24:00
            people   ~ name,unavailable|A,Mon-Wed|B,Sat 8am-1pm|C,sábado y domingo ~ name,unavailable|A,Mo Tu We|B,Sat 08:00-13:00|C,Sat;Sun
            people   ~ name,unavailable|A,13/05/2024 to 14/05/2024|B,01/05/2024 ~ name,unavailable|A,2024-05-13 2024-05-14|B,2024-05-01
            people   ~ First name,Last name,Team|Agent,A,Blue ~ name|Agent A
            people   ~ name,unavailable|A,Sat|A,Sun ~ name,unavailable|A,Sat Sun
            people   ~ A,Six,Sat,1|B,Four,,2 ~ name,contract,unavailable,recent|A,Six,Sat,1|B,Four,,2
            queues   ~ Queue,Calls per hour,AHT (min),SL (%)|A,120,3.5,80 ~ queue,calls_per_hour,aht,target|A,120,210,0.8
            shifts   ~ shift,length,cost|,h,$|A,8,20 ~ shift,length,hourly_cost|A,8:00,20
            queues   ~ queue,calls_per_hour,aht|,,min|A,120,3 ~ queue,calls_per_hour,aht|A,120,180
            queues   ~ queue,calls_per_hour,aht|A,1,0.00208333|B,1,3 min 20 s|C,1,:45 ~ queue,calls_per_hour,aht|A,1,180|B,1,200|C,1,45
            queues   ~ queue,calls_per_hour,aht|A,120,60|B,10,90|All,130,62 ~ queue,calls_per_hour,aht|A,120,60|B,10,90
            teams    ~ #,team,A,B,Total,Notes|1,T,x,,1,new|2,U,2,1,3, ~ team,A,B|T,1,|U,2,1
            teams    ~ team,agents,A|T,9,1|U,8,1|,17, ~ team,agents,A|T,9,1|U,8,1
            need     ~ start,calls,agents scheduled,agents required|2024-05-06 08:00,200,7,9 ~ start,agents|2024-05-06 08:00,9
            need     ~ day,start,agents|Mon,05/06/2024 08:00,2 ~ start,agents|2024-05-06 08:00,2
            need     ~ start (dd/mm),agents|05/06/2024 08:00,2 ~ start,agents|2024-06-05 08:00,2
            need     ~ start,agents|05/06/2024 08:00,2|05/07/2024 08:00,3 ~ start,agents|2024-05-06 08:00,2|2024-05-07 08:00,3
            need     ~ date,08:00,09:00,Total|2024-05-06,1,2,3|Total,1,2,3 ~ start,agents|2024-05-06 08:00,1|2024-05-06 09:00,2
            drivers  ~ Month,A|Apr-15,100|May-15,110 ~ date,A|2015-04,100|2015-05,110
            drivers  ~ Month,A|201504,100|201505,110 ~ date,A|2015-04,100|2015-05,110
            drivers  ~ date,A|05/02/2024,1|05/03/2024,2|05/04/2024,3 ~ date,A|2024-05-02,1|2024-05-03,2|2024-05-04,3
            drivers  ~ 2024-02-05 900|2024-02-06=1,200|2024-02-07,5 ~ date,Driver|2024-02-05,900|2024-02-06,1200|2024-02-07,5
            forecast ~ date,queue,actual,forecast|2024-02-05,8001,90,70 ~ 2024-02-05=70
            forecast ~ upper80,lower80,calls,date|110,70,90,2024-02-05 ~ 2024-02-05 90 70 110
            today    ~ 08:00,8001,52|08:30,8001,64|09:00,8001,70 ~ 08:00 52|08:30 64|09:00 70
            today    ~ time,queue,calls|08:00,A,5|08:00,B,6|08:00,Total,11|08:30,A,5 ~ 08:00 11|08:30 5
            today    ~ time,forecast,actual|08:00,50,60|08:30,55,61|09:00,70, ~ 08:00 60|08:30 61
            today    ~ time,calls|1:30,7|1:00,6|12:30,5|12:00,4 ~ 12:00 4|12:30 5|13:00 6|13:30 7
            today    ~ 52|64|0|0 ~ 52, 64
            """)
    void aTableMeansWhatItsPlainFormDoes(String table, String typed, String plain) {
        assertThat(read(named(table), typed).value())
                .isEqualTo(read(named(table), plain).value());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            need    ~ start,agents|2024-05-06 08:00,about 2|2024-05-06 09:00,3 ~ In row 2, column "agents", "about 2" is not a number
            need    ~ Title||start,agents|2024-05-06 08:00,N/A ~ In row 4, column "agents", the number is missing
            need    ~ start,agents|2024-05-06 08:00,2,5 ~ Row 2 has more cells than the header
            need    ~ start,agents|2024-05-06 08:00,1|2024-05-06 08:00,2 ~ given twice. Row 2 has it too
            need    ~ start,agents|05/06/2024 08:00,2 ~ could be day first or month first
            need    ~ start,calls|2024-05-06 08:00,200 ~ no column for agents
            need    ~ start,Sales,Support|2024-05-06 08:00,2,3 ~ "Sales" and "Support" could each be agents
            need    ~ 2024-05-06 08:00,120,2 ~ B and C could each be agents
            need    ~ time,agents|08:00,2 ~ The times have no date
            need    ~ start,agents ~ no rows beneath it
            shifts  ~ shift,length|A,8.30 ~ Write it as 8:30 or as 8.5
            shifts  ~ shift,earliest_start,latest_end|A,6:00,22:00 ~ no column for length
            people  ~ name,unavailable|A,holiday ~ In row 2, column "unavailable", "holiday" is not a day
            people  ~ name,unavailable|A,Sat,Sun|B, ~ Row 2 has more cells than the header
            people  ~ name,contract|A,full|A,part ~ In row 3, column "name", A is given twice
            people  ~ name,contract|"A,full|B,part|C,full ~ A quotation mark in row 2 is not closed
            queues  ~ queue,calls_per_hour,aht|A,120,3 ~ may be minutes
            queues  ~ queue,calls_per_hour,aht|A,120,3:00:00 ~ Write it with its unit
            drivers ~ date,A|2024-01-01,1,250|2024-01-02,950 ~ Row 2 has more cells than the header
            drivers ~ date,A|2024-01-01,#DIV/0!|2024-01-02,5 ~ In row 2, column "A", the spreadsheet's error #DIV/0!
            drivers ~ date,A|13/02/2024,5|02/14/2024,5 ~ the other way round
            drivers ~ date,A|01/02/2024,5|01/03/2024,5|01/04/2024,5 ~ could be day first or month first
            drivers ~ 2024-13-45,5|2024-01-02,6|2024-01-03,6 ~ In row 1, column A, "2024-13-45" is not a date
            today   ~ time,aht|08:00,240 ~ no column for calls
            today   ~ 8,52|9,64|10,70 ~ several numbers but no time
            """)
    void aTableThatCouldMisleadIsRefusedByCause(String table, String typed, String cause) {
        assertThatThrownBy(() -> read(named(table), typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            people  ~ ID,Name,Available|1,A,Sat ~ The columns "ID" and "Available" are not used
            people  ~ name|A|B||2 people ~ Row 5 ("2 people") is left out
            shifts  ~ shift,length,mots_people|A,8,3 ~ The column "mots_people" is not used
            need    ~ start,Bezetting|2024-05-06 08:00,2 ~ reads column "Bezetting" as agents
            need    ~ start,agents|2024-05-06 08:00,2|2024-05-06 12:00,3 ~ on 2024-05-06 from 09:00 to 12:00
            queues  ~ queue,calls_per_hour,aht|A,120,12 ~ 12 is read as seconds, but may be minutes
            queues  ~ queue,calls_per_hour,aht,answer_within|A,120,180,0:20:00 ~ "0:20:00" is hours, minutes and seconds
            queues  ~ queue,calls_per_hour,aht|A,1.200,180 ~ 1.200 may be thousands or a decimal, and is read as 1.2.
            drivers ~ date,A|2024-01-01,N/A|2024-01-02,5 ~ Column "A" has no value in row 2
            today   ~ 08:00 52|08:30 0 ~ still to come
            """)
    void whatIsGuessedOrLeftOutIsSaid(String table, String typed, String note) {
        assertThat(read(named(table), typed).notes()).singleElement().asString().contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            ; ~ 1.200   ~ 60   ~ 1200
            ; ~ 1,200   ~ 2,5  ~ 1.2
            ; ~ 1.200   ~ 2.5  ~ 1.2
            , ~ "1,200" ~ 60   ~ 1200
            , ~ 1.125   ~ 60   ~ 1.125
            , ~ 1.200   ~ 950  ~ 1200
            ; ~ 1 200,5 ~ 60   ~ 1200.5
            """)
    void theColumnAndTheSeparatorSettleAMarkBeforeThreeDigits(
            String separator, String cell, String other, double calls) {
        String rows = String.join(separator, QUEUES.replace(",", separator) + "|A", cell, "60|B", other, "60");

        assertThat(read(QUEUE_TABLE, rows).value().get(0).callsPerHour()).isEqualTo(calls);
    }

    @Test
    void namesThatOnlyLookLikeTotalsOrMarksAreKept() {
        TableReading.Result<List<Person>> people = read(PeopleTable.TABLE, "name|Nan|Suma|Note Taker|A, Agent");

        assertThat(people.value()).extracting(Person::name).containsExactly("Nan", "Suma", "Note Taker", "A, Agent");
        assertThat(people.notes()).isEmpty();
        assertThat(read(TeamColumns.TABLE, "team,agents,Total Care,8001|T,9,1,|U,8,,1|All queues,17,2,2")
                        .value())
                .satisfies(table -> assertThat(table.queues()).containsExactly("Total Care", "8001"))
                .satisfies(table -> assertThat(table.teams()).hasSize(3));
    }

    @Test
    void aFirstRowThatLooksLikeUnitsIsStillARow() {
        assertThat(read(PeopleTable.TABLE, "name,contract|Min,|A,full").value()).hasSize(2);
        assertThat(read(TeamColumns.TABLE, "team,A|Day,x|Night,x").value().teams())
                .hasSize(2);
    }

    @Test
    void aQuietCentersLastZeroIsACount() {
        assertThat(read(TodayTable.TABLE, "08:00 2|08:30 1|09:00 0").value().byStart())
                .hasSize(3);
    }

    @Test
    void theGridOfQueuesReadsBackAsItWas() {
        List<SkillQueue> queues = asTyped(QUEUES + ",patience,channel|A,1.1250,3s,2s,chat|B,2400,1.5h,,email");

        assertThat(asTyped(TableCells.write(QueueTable.cells(queues)))).isEqualTo(queues);
    }

    private static List<SkillQueue> asTyped(String rows) {
        return read(QUEUE_TABLE, rows).value().stream()
                .map(queue -> queue.at(queue))
                .toList();
    }

    @Test
    void callsPerDayAreNotTakenForCallsPerHour() {
        String rows = "queue,calls per day,aht|A,1200,180";

        assertThatThrownBy(() -> read(SideTable.of(QueueColumns.OF_CALLS, QueueColumns::ofCalls), rows))
                .hasMessageContaining("no column for calls_per_hour");
        assertThat(read(QUEUE_TABLE, rows).value().get(0).callsPerHour()).isNull();
        assertThat(read(QUEUE_TABLE, rows).notes()).anyMatch(note -> note.contains("calls per day"));
    }

    @Test
    void theCentersQueuesReadBackAsTheyWere() {
        List<QueueEntry> queues = read(
                        QUEUE_TABLE,
                        "queue,channel,sla,within,concurrency,aht,patience|A,chat,85,5,3,3s,2:00|B,email,,2d,,600,|Mail,,90%,0.5,,,")
                .value();

        assertThat(queues).extracting(QueueEntry::answerWithin).containsExactly(5.0, 172_800.0, 1_800.0);
        assertThat(QUEUE_TABLE.parse(QueueTexts.ofTheCenter(queues))).isEqualTo(queues);
        assertThat(QUEUE_TABLE.parse("A,call,90%,15"))
                .isEqualTo(QUEUE_TABLE.parse("queue,channel,target,answer_within\nA,call,90,15"));
    }

    @Test
    void theSheetThatFitsIsReadAndARivalIsNamed(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("week.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            new Sheet(List.of(List.of("name", "contract"), List.of("A", "full"))).fill(book, "Staff", false);
            for (int day : new int[] {6, 13}) {
                new Sheet(List.of(List.of("start", "agents"), List.of(LocalDateTime.of(2024, 5, day, 8, 0), 2)))
                        .fill(book, "From " + day, false);
            }
            book.write(out);
        }
        TableReading.Result<Need> need = NeedTable.TABLE
                .read(TableFile.textOf(file, NeedTable.TABLE.form()))
                .settle();

        assertThat(need.value().first()).hasDayOfMonth(6);
        assertThat(need.notes())
                .singleElement()
                .asString()
                .contains("Only the sheet \"From 6\" is read, and not \"From 13\"");
        assertThat(PeopleTable.TABLE.parse(TableFile.textOf(file, PeopleTable.TABLE.form())))
                .extracting(Person::name)
                .containsExactly("A");
    }

    @Test
    void anyTextIsReadOrRefusedButNeverCrashes() {
        List<String> pieces = List.of(
                ",",
                ",",
                ";",
                "\t",
                "\n",
                "\n",
                "\n",
                " ",
                "|",
                "\"",
                "=",
                "-",
                "#N/A",
                "Total",
                "A",
                "0",
                "2",
                "1.200",
                "1,5",
                "1e99",
                "08:00",
                "12:30",
                "1:00",
                "24:00",
                "2024-05-06",
                "05/06/2024",
                "2024-05-06 08:00",
                "Mon",
                "8h",
                "15@1:00",
                "sep=",
                "(min)");
        Random random = new Random(1);
        int read = 0;
        for (String name : List.of("need", "shifts", "people", "queues", "teams", "drivers", "forecast", "today")) {
            SideTable<?> table = named(name);
            String header = table.form().columns().stream()
                    .limit(3)
                    .map(Column::name)
                    .collect(Collectors.joining(",", "", "\n"));
            for (int trial = 0; trial < 150; trial++) {
                String text = random.ints(random.nextInt(14), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining("", trial % 2 == 0 ? header : "", ""));
                Throwable thrown = catchThrowable(() -> table.parse(text));
                read += thrown == null ? 1 : 0;

                assertThat(thrown == null || thrown instanceof InputException)
                        .as("%s: %s gave %s", name, text, thrown)
                        .isTrue();
            }
        }
        assertThat(read).isPositive();
    }
}
