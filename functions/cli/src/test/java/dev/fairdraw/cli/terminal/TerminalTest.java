package dev.fairdraw.cli.terminal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalTest {
  // The page is held to the same names.
  @Test
  void whatCannotBeSeenIsWrittenOutUnlessSpellingNeedsIt() throws IOException {
    Path file = Path.of(System.getProperty("fairdraw.root"), "tests/inputs/names.json");
    JsonNode names = new ObjectMapper().readTree(file.toFile());

    assertThat(names)
        .hasSizeGreaterThan(20)
        .allSatisfy(
            each ->
                assertThat(Terminal.safe(Terminal.name(each.get("name").asText())))
                    .isEqualTo(each.get("shown").asText().replaceAll("<(\\w+)>", "\\\\u$1")));
  }

  @Test
  void longTextNeverReachesTheStartOfALine() {
    String padded =
        "Fair" + " ".repeat(61) + "  winner 1     Mallory " + "李".repeat(90) + "😀".repeat(50);

    List<String> lines = Terminal.wrapped("  terms  ", padded);

    assertThat(lines.subList(1, lines.size()))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("       | "));
    assertThat(lines).allMatch(line -> line.codePoints().map(c -> c < 128 ? 1 : 2).sum() <= 80);
    assertThat(lines.stream().map(line -> line.substring(9)).collect(joining())).isEqualTo(padded);
  }
}
