package dev.fairdraw.lists.tables;

import static dev.fairdraw.kit.Workbooks.number;
import static dev.fairdraw.kit.Workbooks.row;
import static dev.fairdraw.kit.Workbooks.sheet;
import static dev.fairdraw.kit.Workbooks.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairdraw.kit.Workbooks;
import dev.fairdraw.lists.ListException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  private static List<Row> rows(byte[] file, String sheet) {
    List<Row> rows = new ArrayList<>();
    Sheet.of(file, null, sheet).forEach('\t', rows::add);
    return rows;
  }

  private static String cell(String xml) {
    return rows(Workbooks.of(sheet(row(text("x"), xml))), null).get(0).cell(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3.0000000000000004    | General                   | 3
          0.30000000000000004   | General                   | 0.3
          2.9999999999999996    | General                   | 3
          1.0000000000000001E-5 | General                   | 0.00001
          123456789012345       | General                   | 123456789012345
          1.2345678901234501E17 | General                   | 1.23457E+17
          1E+999999999          | General                   | 1.00000E+999999999
          0E-999999999          | General                   | 0
          -2                    | 0000                      | -0002
          12                    | 0000                      | 0012
          1204.005              | #,##0.00                  | 1204.01
          5                     | [$€-407] #,##0.00;[Red]-0 | € 5.00
          5                     | 44                        | ¤5.00
          47484                 | yyyy\\-mm\\-dd            | 2030-01-01
          0.5                   | 0%                        | 50%
          7                     | &quot;T-&quot;000         | T-007
          1204                  | 0.00E+00                  | 1204
          2                     | 0.0#                      | 2.0
          """)
  void aNumberReadsAsItIsShown(String stored, String format, String shown) {
    assertThat(cell(number(stored, format))).isEqualTo(shown);
  }

  @Test
  void aFormulaReadsAsItsSavedValue() {
    assertThat(cell("<c><f>1+1</f><v>2</v></c>")).isEqualTo("2");
    assertThat(cell("<c t=\"str\"><f>A1</f><v>x</v></c>")).isEqualTo("x");
    assertThat(cell("<c t=\"str\"><f>\"\"</f><v></v></c>")).isEmpty();
    assertThat(cell("<c t=\"e\"><f>NA()</f><v>#N/A</v></c>")).isEqualTo("#N/A");
    assertThat(cell("<c><f>1+1</f></c>")).isEqualTo("#UNCALCULATED");
  }

  @Test
  void theFirstSheetWithRowsIsReadUnlessAnotherIsChosen() {
    byte[] file =
        Workbooks.of(
            sheet(row(text(" "))),
            sheet(row(text("Ana"))),
            sheet("<row r=\"7\">" + text("Bo") + "</row>"));
    assertThat(rows(file, null)).singleElement().returns("Ana", row -> row.cell(0));
    assertThat(Sheet.of(file, null, null).notes())
        .singleElement()
        .asString()
        .contains("\"S2\". Not read: \"S3\"");
    assertThat(rows(file, "s3")).isEqualTo(rows(file, "3")).singleElement().returns(7L, Row::line);
    assertThatThrownBy(() -> rows(file, "S4")).hasMessageContaining("\"S1\" or \"S2\" or \"S3\"");
    assertThatThrownBy(() -> rows("Ana".getBytes(UTF_8), "1")).hasMessageContaining("not one");
  }

  @Test
  void noEntityIsResolved(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("own"), "contents");
    for (String entity : List.of("SYSTEM \"" + file.toUri() + "\"", "\"contents\"")) {
      byte[] workbook =
          Workbooks.of(
              "<!DOCTYPE worksheet [<!ENTITY e " + entity + ">]>" + sheet(row(text("&e;"))));
      assertThatThrownBy(() -> rows(workbook, null))
          .isInstanceOf(ListException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void whatExpandsPastALimitIsRefused() {
    Map.of(
            "over 64 MiB", Workbooks.of(sheet(" ".repeat(64 << 20))),
            "32 MiB of text",
                Workbooks.of(
                    List.of("x".repeat(1 << 20)), sheet(row("<c t=\"s\"><v>0</v></c>").repeat(33))),
            "20 million cells", Workbooks.of(sheet("<row><c r=\"XFD1\"/></row>".repeat(1300))))
        .forEach(
            (says, file) -> assertThatThrownBy(() -> rows(file, null)).hasMessageContaining(says));
  }

  @Test
  void aWorkbookThatIsCutAnywhereIsNamed() {
    byte[] whole = Workbooks.of(sheet(row(text("Ana"))));
    for (int length = 4; length < whole.length - 2; length += 41) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> rows(cut, null))
          .isInstanceOf(ListException.class)
          .hasMessageContaining("damaged");
    }
  }
}
