package dev.fairdraw.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Round;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.RoundReader;
import dev.fairdraw.json.internal.Text;
import dev.fairdraw.json.internal.VerdictJson;
import dev.fairdraw.verify.NativeEcdsa;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Any bytes are unreadable or get a verdict, and nothing that the trusted key did not sign is
 * verified.
 */
public final class RoundFuzzer {
  private static final Verifier VERIFIER =
      Verifier.trusting(Set.copyOf(Vectors.trusted("trustedKeyId")))
          .withSignatureCheck(NativeEcdsa.orPortable());
  private static final Map<String, String> OUTCOMES = signedOutcomes();

  private RoundFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String text = Text.decode(input);
    var splitter = new Splitter(new StringReader(text));
    for (int pieces = 0; splitter.next() != null; pieces++) {
      assertThat(pieces).isLessThanOrEqualTo(text.length());
    }
    Round round;
    try {
      round = RoundReader.read(text);
    } catch (UnreadableException unreadable) {
      return;
    }
    assertThat(new Splitter(new StringReader(text)).next().read()).isEqualTo(round);
    Verdict verdict = VERIFIER.verify(round);
    Json.write(VerdictJson.of(verdict));
    if (verdict.kind() == Verdict.Kind.VERIFIED) {
      assertThat(OUTCOMES)
          .containsEntry(((SignedRound) round).receipt().statement(), outcome(verdict));
    }
  }

  private static String outcome(Verdict verdict) {
    return verdict.bulletIndex() + " " + verdict.results();
  }

  private static Map<String, String> signedOutcomes() {
    Map<String, String> outcomes = new HashMap<>();
    Vectors.ownCases()
        .filter(vector -> vector.at("/expect/verdict").asText().equals("verified"))
        .map(vector -> (SignedRound) RoundReader.read(Vectors.text(vector)))
        .forEach(
            round -> outcomes.put(round.receipt().statement(), outcome(VERIFIER.verify(round))));
    return outcomes;
  }
}
