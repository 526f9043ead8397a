package dev.fairdraw.cli.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Play;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SeriesRound;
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
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Any bytes are unreadable or get a verdict, and nothing that the trusted key did not sign is
 * verified.
 */
public final class RoundFuzzer {
  private static final Verifier VERIFIER =
      Verifier.trusting(Set.copyOf(Vectors.trusted("trustedKeyId")))
          .withSignatureCheck(NativeEcdsa.orPortable());
  private static final Set<String> OUTCOMES = signedOutcomes();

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
    Vectors.ownCases()
        .filter(vector -> vector.at("/expect/verdict").asText().equals("verified"))
        .map(vector -> (SignedRound) RoundReader.read(Vectors.text(vector)))
        .forEach(
            round -> {
              outcomes.add(outcome(round, VERIFIER.verify(round)));
              outcomes.add(round.receipt().statement());
            });
    return outcomes;
  }
}
