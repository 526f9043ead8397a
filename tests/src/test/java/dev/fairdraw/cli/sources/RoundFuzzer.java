package dev.fairdraw.cli.sources;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SeriesRound;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.json.internal.pasted.Pasted;
import dev.fairdraw.json.internal.reading.KeyText;
import dev.fairdraw.json.internal.reading.RoundReader;
import dev.fairdraw.json.internal.reading.VerdictJson;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Forms;
import dev.fairdraw.verify.NativeEcdsa;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Any bytes are unreadable or get a verdict, and nothing that the trusted key did not sign is
 * verified.
 */
public final class RoundFuzzer {
  private static final Set<String> TRUSTED = Set.copyOf(Vectors.trusted("trustedKeyId"));
  private static final Verifier VERIFIER =
      Verifier.trusting(keyId -> keyId.equals(Forms.KEY_ID) || TRUSTED.contains(keyId))
          .withSignatureCheck(NativeEcdsa.orPortable());
  private static final Set<String> OUTCOMES = signedOutcomes();

  private RoundFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    List<Round> found = rounds(input);
    found.forEach(RoundFuzzer::check);
    // Wrapped up, so that its checksum does not keep the fuzzer from what is inside.
    if (input.length % 8 == 0 && input.length > 0 && input[0] != 0x1f) {
      assertThat(rounds(Forms.gzip(input))).isEqualTo(found);
    }
    try {
      // Whatever POST /verify reads, the command reads as the same round.
      Round alone = Pasted.round(Text.decode(input));
      assertThat(found).containsExactly(alone);
    } catch (UnreadableException unreadable) {
      assertThat(unreadable.detail()).isNotBlank();
    }
    // What the fast reader takes, the lenient one reads as the same.
    String text = Text.decode(input);
    RoundReader.streamed(text)
        .ifPresent(fast -> assertThat(fast).isEqualTo(Pasted.reading(" " + text)));
    try {
      KeyText.key(Text.decode(input));
    } catch (InvalidFieldException | UnreadableException noKey) {
      // Anything else that it throws is a fault.
    }
  }

  private static List<Round> rounds(byte[] input) throws IOException {
    List<Round> rounds = new ArrayList<>();
    Pieces pieces = Contents.of(new ByteArrayInputStream(input));
    for (Piece piece = pieces.next(); piece != null; piece = pieces.next()) {
      try {
        rounds.add(piece.read());
      } catch (UnreadableException unreadable) {
        assertThat(piece.line()).isPositive();
      }
    }
    return rounds;
  }

  private static void check(Round round) {
    Verdict verdict = VERIFIER.verify(round);
    Json.write(VerdictJson.of(verdict));
    if (verdict.kind() == Verdict.Kind.VERIFIED) {
      assertThat(OUTCOMES).contains(outcome((SignedRound) round, verdict));
    }
  }

  // A series may also have ended before its first play, since nothing signs its end.
  private static String outcome(SignedRound round, Verdict verdict) {
    List<Play> plays = round instanceof SeriesRound series ? series.reveal().plays() : null;
    return round.receipt().statement()
        + (List.of().equals(plays)
            ? ""
            : verdict.bulletIndex() + " " + verdict.results() + verdict.prizes() + plays);
  }

  private static Set<String> signedOutcomes() {
    Set<String> outcomes = new HashSet<>();
    Stream<JsonNode> samples =
        Api.parse(Forms.text("rounds/wrapped.json")).get("games").valueStream();
    Stream.concat(
            samples.map(JsonNode::toString),
            Vectors.ownCases()
                .filter(vector -> vector.at("/expect/verdict").asText().equals("verified"))
                .map(Vectors::text))
        .map(text -> (SignedRound) Pasted.round(text))
        .forEach(
            round -> {
              outcomes.add(outcome(round, VERIFIER.verify(round)));
              outcomes.add(round.receipt().statement());
            });
    return outcomes;
  }
}
