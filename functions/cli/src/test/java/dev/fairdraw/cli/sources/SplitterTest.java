package dev.fairdraw.cli.sources;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.json.internal.fields.Json;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplitterTest {
  /** Each piece as its line and its text without white space, or its defect. */
  private static String split(String input) throws IOException {
    var splitter = new Splitter("", new StringReader(input.replace('\'', '"').replace('/', '\n')));
    List<String> pieces = new ArrayList<>();
    for (Piece piece = splitter.next(); piece != null; piece = splitter.next()) {
      pieces.add(
          piece.line()
              + ":"
              + (piece.defect() == null
                  ? piece.text().replace('"', '\'').replaceAll("\\s", "")
                  : piece.defect().code()));
    }
    return String.join(" ", pieces);
  }

  // A slash stands for a line break.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              {'a':1}//{'b':2}/                 | 1:{'a':1} 3:{'b':2}
              {'a':1}{'b':2}                    | 1:{'a':1} 1:{'b':2}
              [{'a':1}, {'b':[{}]}]             | 1:{'a':1} 1:{'b':[{}]}
              [/ {/  'a':1/ },/ {/  'b':2/ }/]  | 2:{'a':1} 5:{'b':2}
              [{'a':1}]/[{'b':2}]               | 1:{'a':1} 2:{'b':2}
              {'a':'}\\'{\\\\'}/{}              | 1:{'a':'}\\'{\\\\'} 2:{}
              {/'a':[/{/},/{/}/]/}              | 1:{'a':[{},{}]}
              {'a':'cut/{'b':2}                 | 1:{'a':'cut 2:{'b':2}
              {'a':[/{'b':2}/{'c':3}            | 1:{'a':[ 2:{'b':2} 3:{'c':3}
              {'a':/{'b':2}                     | 1:{'a': 2:{'b':2}
              [/{'a':1,/{'b':2},/{'c':3}/]      | 2:{'a':1, 3:{'b':2} 4:{'c':3}
              [/{'a':1,/{'b':2},/'z':1},/{}/]   | 2:{'a':1, 3:{'b':2} 4:'z':1} 5:{}
          junk, more/{'a':1}/[1,2]          | 1:junk,more 2:{'a':1} 3:[1,2]
              [1,{'a':1},null]                  | 1:1 1:{'a':1} 1:null
              [{'a':1},                         | 1:{'a':1} 1:malformed-json
          """)
  void cutsRoundsAndGoesOnAfterDamage(String input, String pieces) throws IOException {
    assertThat(split(input)).isEqualTo(pieces);
  }

  @Test
  void aMarkdownFenceIsNoRound() throws IOException {
    assertThat(split("```json/[{},{}]/```/`x")).isEqualTo("2:{} 2:{} 4:`x");
  }

  @Test
  void theLimitIsOneMebibyteOfUtf8() throws IOException {
    String largest = "{'a':'" + "é".repeat((Json.MAX_ROUND - 8) / 2) + "'}";
    assertThat(split(largest)).isEqualTo("1:" + largest);
    assertThat(split(largest.replace("'}", "x'}") + "/{}")).isEqualTo("1:too-large 2:{}");
  }

  @Test
  void aCutRoundSwallowsNoneOfAMegabyteOfSuccessors() throws IOException {
    String round = "{'a':'" + "x".repeat(1000) + "'}";
    assertThat(split("[/{'cut':1,/" + (round + ",/").repeat(3000) + "{}]").split(" ", -1))
        .hasSize(3002)
        .filteredOn(piece -> piece.endsWith(":" + round))
        .hasSize(3000);
  }
}
