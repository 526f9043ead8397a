package dev.fairdraw.lists;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.kit.Workbooks;
import dev.fairdraw.lists.entrants.Choices;
import java.util.List;

/** Any sheet is refused with a reason, or gives a list. It is zipped here, past the checksums. */
public final class WorkbookFuzzer {
  private WorkbookFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String[] formatAndSheet = new String(input, UTF_8).split("\n", 2);
    if (formatAndSheet.length == 2) {
      ListFuzzer.check(
          Workbooks.of(List.of(formatAndSheet[0]), List.of("Name", "Ana"), formatAndSheet[1]),
          Choices.NONE);
    }
  }
}
