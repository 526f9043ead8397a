package dev.fairdraw.cli.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.pasted.Pasted;
import dev.fairdraw.json.internal.reading.Reading;
import dev.fairdraw.kit.Forms;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Bets as sites write them, and what is named as not checked. TypeScript has the same table. */
class BetFormsTest {
  @TestFactory
  Stream<DynamicTest> eachTextHasItsVerdictsAndNames() {
    return Forms.read("bets.json")
        .get("cases")
        .valueStream()
        .map(right -> dynamicTest(right.get("name").asText(), () -> check(right)));
  }

  private static void check(JsonNode right) throws IOException {
    List<String> verdicts = new ArrayList<>();
    var said = new StringBuilder();
    Pieces pieces =
        Contents.of(new ByteArrayInputStream(right.get("text").asText().getBytes(UTF_8)));
    for (Piece piece = pieces.next(); piece != null; piece = pieces.next()) {
      try {
        Reading reading = piece.reading();
        assertThat(reading.unchecked())
            .isEqualTo(texts(right.path("unchecked").path(verdicts.size())));
        assertThat(FairdrawJson.readRound(FairdrawJson.write(reading.round())))
            .isEqualTo(reading.round());
        Verdict verdict = Verifier.trusting(Set.of()).verify(reading.round());
        verdicts.add(verdict.kind().toString());
        verdict.checks().forEach(check -> said.append(check.detail()));
      } catch (UnreadableException e) {
        verdicts.add("unreadable");
        said.append(e.detail());
      }
    }
    assertThat(verdicts).as(said::toString).isEqualTo(texts(right.get("verdicts")));
    assertThat(said).contains(right.path("says").asText());
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }

  @Test
  void theServicesOwnRecordsHaveNothingUnchecked() {
    assertThat(
            Stream.of("classic.json", "joint.json", "series.json", "raffles.json")
                .flatMap(file -> Vectors.own(file).get("cases").valueStream())
                .filter(
                    vector ->
                        vector.at("/expect/verdict").asText().matches("verified|pending|void")))
        .hasSizeGreaterThan(30)
        .allSatisfy(
            vector ->
                assertThat(Pasted.reading(Vectors.text(vector)).unchecked())
                    .as(vector.get("name").asText())
                    .isEmpty());
  }
}
