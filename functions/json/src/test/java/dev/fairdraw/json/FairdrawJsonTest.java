package dev.fairdraw.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.core.Verifier;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FairdrawJsonTest {
  private static final String ROUND =
      Vectors.round("classic.json", "terms beyond ASCII").toString();

  @Test
  void everyReadableVectorIsWrittenAsItWasRead() {
    List<JsonNode> readable =
        Vectors.ownCases()
            .filter(vector -> !vector.at("/expect/verdict").asText().equals("unreadable"))
            .toList();

    assertThat(readable)
        .hasSizeGreaterThan(80)
        .allSatisfy(
            vector -> {
              Round round = FairdrawJson.readRound(Vectors.text(vector));
              assertThat(FairdrawJson.readRound(FairdrawJson.write(round)))
                  .as(vector.get("name").asText())
                  .isEqualTo(round);
            });
  }

  @Test
  void bytesInAnyEncodingGiveTheVerdictAsJson() {
    Verifier verifier = Verifier.trusting(Set.copyOf(Vectors.trusted("trustedKeyId")));
    for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
      assertThat(
              FairdrawJson.write(verifier.verify(FairdrawJson.readRound(ROUND.getBytes(charset)))))
          .startsWith("{\"verdict\":\"verified\",\"trusted\":true,");
    }
  }

  @Test
  void unreadableInputNamesItsCause() {
    assertUnreadable("{", UnreadableException.Code.MALFORMED_JSON, null);
    assertUnreadable("{}", UnreadableException.Code.INVALID_FIELD, "publicKey");
    assertUnreadable("é".repeat(5 << 20), UnreadableException.Code.TOO_LARGE, null);
  }

  private static void assertUnreadable(String text, UnreadableException.Code code, String field) {
    assertThatThrownBy(() -> FairdrawJson.readRound(text))
        .isInstanceOfSatisfying(
            UnreadableException.class,
            e ->
                assertThat(e)
                    .returns(code, UnreadableException::code)
                    .returns(field, UnreadableException::field));
  }
}
