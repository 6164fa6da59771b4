package org.mimcanvas.translator.formats.table;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.translator.formats.table.DataTable.DataColumn;
import org.mimcanvas.translator.formats.table.DataTable.Measurement;

class DataTableTest {

    private static final List<DataColumn> EXPECTED = List.of(
            new DataColumn(
                    "A", List.of(new Measurement("", 0, 1.25, 0.5), new Measurement("", 2.5, 1250, Double.NaN)), null),
            new DataColumn("B", List.of(new Measurement("", 2.5, -3, Double.NaN)), null));

    private static DataTable read(String text) {
        return DataTable.read(text.getBytes(UTF_8), "data.csv");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,A,A sd,B\n0,1.25,0.5,\n2.5,1250,,-3\n",
                "Time course of A, in HeLa\r\n\r\nTime (min);A;A_SD;B;;\r\n0;1,250;0,5;n.d.;;\r\n;;;;;\r\n2,5;1.250;;−3;;\r\n",
                "sep=;\nt;A;sd;B\n0;1,25;5,0E-01\n2,5;1 250;NA;-3\nMeasured in May",
                "\uFEFF\"time\"\t\"A mean\"\t\"A sd\"\t\"B\"\r0\t1.250\t.5\t#N/A\r2.5\t\"1,250\"\t\t-3",
                "# mimcanvas simulate --values 1,2\n,time, A sd ,A,B\n1,0,0.5,1.25\n2,2.5,,1.25e3,-3",
                "Time,10:30\nPlate,7\ntime,A,A sd,B\n0,1.25,0.5,\n2.5,1250,,-3\n",
                "#   time   A  A_sd B\n  0  1.25  0.5 nan\n 2.5  1250 nan -3\n"
            })
    void oneTableSavedInManyWays(String text) {
        assertThat(read(text).columns()).isEqualTo(EXPECTED);
        assertThat(DataTable.read(text.getBytes(UTF_16), "data.txt").columns()).isEqualTo(EXPECTED);
    }

    @Test
    void readsExperimentsUnitsAndRepeatedColumns() {
        DataTable table = read("Experiment,T,time [h],T\ndrug,1,2,3\n");
        assertThat(table.timeUnit()).isEqualTo("h");
        assertThat(read("time,A\nmin,nM\n0,1").timeUnit()).isEqualTo("min");
        assertThat(table.columns())
                .flatExtracting(DataColumn::measurements)
                .containsExactly(new Measurement("drug", 2, 1, Double.NaN), new Measurement("drug", 2, 3, Double.NaN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "A,B/1,2@has no header",
                "time,A@no numbers below its header",
                "time,A/0,1/#REF!,2@row 3, under time",
                "time,A/0,1/,2@row 3: the time is missing",
                "time,A/0,1/Total,2@row 3, under time: \"Total\" is not a number",
                "time,A/0,5,1,5@row 2: the number in column 3 has no heading",
                "time;A/1,500;2@could mean 1500 or 1.500",
                "time,A/0,1/1,\"2@after row 2 a quotation mark",
                "time,A/0,1/time,B/0,2@row 3: a second table"
            })
    void aFaultNamesItsPlace(String rows, String message) {
        assertThatThrownBy(() -> read(rows.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aColumnOfTextIsAtFaultAlone() {
        List<DataColumn> columns = read("time,A,remark\n0,1,cloudy\n").columns();
        assertThat(columns.get(0).fault()).isNull();
        assertThat(columns.get(1).fault()).contains("row 2, under remark: \"cloudy\" is not a number");
    }

    @Test
    void readsAWorkbookWithFormulas() throws IOException {
        String header = Stream.of("time", "A", "A sd", "B")
                .map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
                .collect(Collectors.joining());
        String rows = "<row r='2'>" + header + "</row><row r='3'><c r='A3'><v>0</v></c><c r='B3'><v>1.250</v></c>"
                + "<c r='C3'><f>1/2</f><v>0.5</v></c><c r='D3' t='e'><v>#N/A</v></c></row>"
                + "<row r='5'><c r='A5' s='%d'><v>2.5</v></c><c r='B5'><v>1250</v></c><c r='D5'><v>-3</v></c></row>";
        byte[] book = workbook(rows.replace("%d", "0"));
        assertThat(DataTable.read(book, "data.xlsx").columns()).isEqualTo(EXPECTED);
        assertThatThrownBy(() -> DataTable.read(workbook(rows.replace("%d", "1")), "data.xlsx"))
                .hasMessageContaining("row 5, under time: \"h:mm\" is not a number");
        assertThatThrownBy(() -> DataTable.read(Arrays.copyOf(book, 200), "data.xlsx"))
                .hasMessageContaining("data.xlsx is damaged");
    }

    private static byte[] workbook(String rows) throws IOException {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        String relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + type + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + type + "styles+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='" + relationships
                        + "'><sheets><sheet name='S' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='sheet.xml'/></Relationships>",
                "xl/styles.xml",
                "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='20'/></cellXfs></styleSheet>",
                "xl/sheet.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
