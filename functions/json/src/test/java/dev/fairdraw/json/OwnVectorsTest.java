package dev.fairdraw.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.core.tlog.NoteKey;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Every file in {@code vectors/}, read and verified through the public API alone. */
class OwnVectorsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<NoteKey> WITNESSES = Vectors.witnesses();
  // Read once, since mutation testing asks for the whole list each time it runs one case.
  static final List<Arguments> VECTORS = Vectors.ownFiles().flatMap(OwnVectorsTest::cases).toList();

  private static Stream<Arguments> cases(JsonNode file) {
    String keyId = file.get("trustedKeyId").asText();
    return file.get("cases")
        .valueStream()
        .map(vector -> arguments(named(vector.get("name").asText(), vector), keyId));
  }

  /** The verdict, cut down to the fields of a vector's {@code expect}. */
  private static JsonNode verdict(JsonNode vector, String trustedKeyId) throws IOException {
    Round round;
    Round saved;
    try {
      round = FairdrawJson.readRound(Vectors.text(vector));
      saved =
          vector.has("receipt")
              ? FairdrawJson.readSavedReceipt(vector.get("receipt").toString())
              : null;
    } catch (UnreadableException e) {
      return JSON.createObjectNode().put("verdict", "unreadable");
    }
    Verdict verdict =
        Verifier.trusting(Set.of(trustedKeyId)).withWitnesses(WITNESSES).verify(round, saved);
    var json = (ObjectNode) JSON.readTree(FairdrawJson.write(verdict));
    verdict.firstFailed().ifPresent(check -> json.put("firstFailed", check.name()));
    return json.retain(
        "verdict", "firstFailed", "bulletIndex", "results", "winners", "spares", "registration");
  }

  @ParameterizedTest(name = "{0}")
  @FieldSource("VECTORS")
  void getsItsVerdict(JsonNode vector, String trustedKeyId) throws IOException {
    assertThat(verdict(vector, trustedKeyId)).isEqualTo(vector.get("expect"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "bullet_index": " 04"                   | verified
          "bulletIndex": "left"                   | verified
          "Bullet Index": "3"                     | failed
          "bulletIndex": 99999999999999999999     | failed
          "bulletIndex": "left", "bulletIndex": 3 | failed
          "bulletIndex": 4, "bulletIndex": 3      | unreadable
          """)
  void anOutcomeUnderTheOtherSchemesNameInAnySpelling(String fields, String right)
      throws IOException {
    ObjectNode round =
        Vectors.round("corrections.json", "joint round with a true bulletIndex")
            .without("bulletIndex");
    ObjectNode vector =
        JSON.createObjectNode().put("text", "{" + fields + ", " + round.toString().substring(1));
    assertThat(verdict(vector, round.get("keyId").asText()).get("verdict").asText())
        .isEqualTo(right);
  }
}
