package dev.fairdraw.lists.tables;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** A workbook's cells as the spreadsheet shows them. */
final class CellText {
  /** Stands for a formula whose value was never saved. */
  private static final String NO_VALUE = "#UNCALCULATED";

  // A spreadsheet keeps 15 digits. What follows them is a float's tail.
  private static final MathContext KEPT = new MathContext(15, RoundingMode.HALF_UP);
  // The built-in formats that a workbook names by number alone, since each locale has its own.
  private static final Set<Integer> MONEY = Set.of(5, 6, 7, 8, 42, 44);
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"([^\"]*)\"|\\\\(.)|\\[\\$([^\\]-]*)[^\\]]*]|\\[[^\\]]*]|[_*].|(?i:general)|([0#?][0#?,]*(?:\\.[0#?]*)?)|(.)");

  /**
   * A number format.
   *
   * @param most decimals; -1 for as many as the number has
   */
  private record Format(
      String before, String after, int digits, int least, int most, int shift, boolean isDate) {
    static final Format GENERAL = new Format("", "", 1, 0, -1, 0, false);
  }

  private final Map<String, Format> formats = new HashMap<>();

  /** Without the empty cells at its end. */
  Row row(long line, org.dhatim.fastexcel.reader.Row row) {
    List<String> cells = new ArrayList<>();
    Set<Integer> numbers = new HashSet<>();
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      String text = cell == null ? "" : text(cell);
      if (!text.isEmpty()) {
        cells.addAll(Collections.nCopies(column - cells.size(), ""));
        cells.add(text);
        if (cell.getValue() instanceof BigDecimal) {
          numbers.add(column);
        }
      }
    }
    return new Row(line, cells, numbers, row.isHidden());
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return number(cell, number);
    }
    if (value == null) {
      boolean emptyText =
          cell.getType() != CellType.FORMULA
              || cell.getFormula() == null
              || "".equals(cell.getRawValue());
      return emptyText ? "" : NO_VALUE;
    }
    return Limits.trim(value.toString());
  }

  private String number(Cell cell, BigDecimal exact) {
    Integer id = cell.getDataFormatId();
    String code = id != null && MONEY.contains(id) ? "¤0.00" : cell.getDataFormatString();
    Format format = code == null ? Format.GENERAL : formats.computeIfAbsent(code, CellText::format);
    BigDecimal number = exact.round(KEPT);
    int whole = number.precision() - number.scale();
    if (number.signum() != 0 && (whole > KEPT.getPrecision() || whole < -40)) {
      // Its last digits are lost, and this is how a saved CSV would show that.
      return String.format(Locale.ROOT, "%.5E", number);
    }
    if (format.isDate() && whole < 7) {
      return cell.asDate().toString().replaceFirst("T00:00$", "").replace('T', ' ');
    }
    number = number.movePointRight(format.shift());
    number =
        (format.most() < 0 ? number : number.setScale(format.most(), RoundingMode.HALF_UP))
            .stripTrailingZeros();
    String digits =
        number
            .abs()
            .setScale(Math.max(number.scale(), format.least()), RoundingMode.UNNECESSARY)
            .toPlainString();
    int point = digits.contains(".") ? digits.indexOf('.') : digits.length();
    return Limits.trim(
        (number.signum() < 0 ? "-" : "")
            + format.before()
            + "0".repeat(Math.max(0, format.digits() - point))
            + digits
            + format.after());
  }

  // Thousands are not grouped: that is the locale's, and would only make a number ambiguous.
  private static Format format(String code) {
    var before = new StringBuilder();
    var after = new StringBuilder();
    String digits = null;
    int shift = 0;
    Matcher token = TOKEN.matcher(code.length() > 255 ? "" : code);
    while (token.find() && !token.group().equals(";")) {
      String bare = requireNonNullElse(token.group(5), "");
      if (bare.matches("(?i)[ymdhs]")) {
        return new Format("", "", 1, 0, -1, 0, true);
      }
      if (bare.matches("[Ee/@]") || (digits != null && token.group(4) != null)) {
        return Format.GENERAL;
      }
      shift += bare.equals("%") ? 2 : 0;
      digits = token.group(4) == null ? digits : token.group(4);
      for (int group : new int[] {1, 2, 3, 5}) {
        (digits == null ? before : after).append(requireNonNullElse(token.group(group), ""));
      }
    }
    if (digits == null) {
      return Format.GENERAL;
    }
    String[] parts = (digits + ".").split("\\.", -1);
    return new Format(
        before.toString(),
        after.toString(),
        zeros(parts[0]),
        zeros(parts[1]),
        parts[1].length(),
        shift,
        false);
  }

  private static int zeros(String digits) {
    return digits.replaceAll("[^0]", "").length();
  }
}
