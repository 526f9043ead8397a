package dev.fairdraw.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Workbooks as spreadsheets save them, and as nobody would. */
public final class Workbooks {
  /** The formats that a cell's {@code s} picks. A bare number is one of the built-in ones. */
  public static final List<String> FORMATS =
      List.of(
          "General",
          "0000",
          "#,##0.00",
          "[$€-407] #,##0.00;[Red]-0",
          "yyyy\\-mm\\-dd",
          "0%",
          "&quot;T-&quot;000",
          "44",
          "0.00E+00",
          "0.0#");

  private static final String MAIN = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private Workbooks() {}

  public static String text(String text) {
    return "<c t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
  }

  public static String number(Object value, String format) {
    return "<c s=\"" + FORMATS.indexOf(format) + "\"><v>" + value + "</v></c>";
  }

  public static String number(Object value) {
    return number(value, "General");
  }

  public static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  public static String sheet(String... rows) {
    return "<worksheet><sheetData>" + String.join("", rows) + "</sheetData></worksheet>";
  }

  /**
   * Its sheets are called S1, S2 and so on. {@code shared} are the texts that cells of type s
   * index.
   */
  public static byte[] of(List<String> shared, String... sheets) {
    return of(FORMATS, shared, sheets);
  }

  public static byte[] of(List<String> formats, List<String> shared, String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        "<Types>"
            + Map.of("workbook", "sheet.main", "styles", "styles", "sharedStrings", "sharedStrings")
                .entrySet()
                .stream()
                .map(
                    part ->
                        "<Override PartName=\"/xl/%s.xml\" ContentType=\"%s%s+xml\"/>"
                            .formatted(part.getKey(), MAIN, part.getValue()))
                .collect(joining())
            + "</Types>");
    parts.put(
        "xl/workbook.xml",
        "<workbook"
            + " xmlns:r=\"http://schemas.openxmlformats.org/officeDocument/2006/relationships\"><sheets>"
            + each(
                sheets.length,
                i -> "<sheet name=\"S%d\" sheetId=\"%<d\" r:id=\"r%<d\"/>".formatted(i + 1))
            + "</sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>"
            + each(
                sheets.length,
                i -> "<Relationship Id=\"r%d\" Target=\"s%<d.xml\"/>".formatted(i + 1))
            + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts>"
            + each(
                formats.size(),
                i ->
                    "<numFmt numFmtId=\"%d\" formatCode=\"%s\"/>"
                        .formatted(200 + i, formats.get(i)))
            + "</numFmts><cellXfs>"
            + each(
                formats.size(),
                i -> "<xf numFmtId=\"%s\"/>".formatted(formats.get(i).equals("44") ? 44 : 200 + i))
            + "</cellXfs></styleSheet>");
    parts.put(
        "xl/sharedStrings.xml",
        "<sst>" + each(shared.size(), i -> "<si><t>" + shared.get(i) + "</t></si>") + "</sst>");
    IntStream.range(0, sheets.length).forEach(i -> parts.put("xl/s" + (i + 1) + ".xml", sheets[i]));

    var file = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(file)) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  public static byte[] of(String... sheets) {
    return of(List.of(), sheets);
  }

  private static String each(int count, IntFunction<String> element) {
    return IntStream.range(0, count).mapToObj(element).collect(joining());
  }
}
