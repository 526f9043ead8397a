package dev.fairdraw.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.BareBet;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Check;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import java.util.Set;
import org.junit.jupiter.api.Test;

class BareBetTest {
  private static Verdict verify(ObjectNode bet) {
    return Verifier.trusting(Set.of()).verify(FairdrawJson.readRound(bet.toString()));
  }

  private static ObjectNode bet(String name) {
    return Vectors.round("bare-bets.json", name);
  }

  @Test
  void itHasNoKeyNoIdAndOnlyItsOwnChecks() {
    Verdict verdict = verify(bet("limbo").put("gameId", "g"));

    assertThat(FairdrawJson.write(verdict))
        .contains("\"scheme\":\"series\"")
        .doesNotContain("keyId", "gameId");
    assertThat(verdict.checks())
        .extracting(Check::name)
        .containsExactly("house", "outcome", "receipt");
  }

  @Test
  void itSaysWhatWasAndWasNotChecked() {
    assertThat(verify(bet("no hash")).summary()).contains("computed", "nothing was checked");
    assertThat(verify(bet("another result")).checks().get(1).detail())
        .contains("may use another formula");
    assertThat(verify(bet("limbo")).checks().get(1).detail()).contains("16777216");
    assertThat(verify(bet("limbo by another formula")).checks().get(1).detail()).contains("1e8");
  }

  @Test
  void aResultUnderAnotherSchemesNameIsAClaimToo() {
    ObjectNode bet = bet("dice: no result");

    assertThat(verify(bet.deepCopy().put("bulletIndex", 3250)).checks().get(1).result())
        .isEqualTo(Check.Result.PASS);
    assertThat(verify(bet.deepCopy().put("bulletIndex", 1)).kind()).isEqualTo(Verdict.Kind.FAILED);
    assertThat(verify(bet.deepCopy().put("results", "won")).kind())
        .isEqualTo(Verdict.Kind.CONSISTENT);
    bet.putArray("results").addArray().add(1);
    assertThat(verify(bet).kind()).isEqualTo(Verdict.Kind.FAILED);
  }

  @Test
  void otherSitesNamesAreRead() {
    ObjectNode bet = bet("dice: result as text");
    bet.set("hashed_server_seed", bet.remove("serverSeedHash"));
    bet.set("type", bet.remove("game"));

    assertThat(verify(bet)).isEqualTo(verify(bet("dice: result as text")));
    assertThatThrownBy(() -> verify(bet.deepCopy().put("game", "limbo")))
        .hasMessageContaining("also given as type");
    assertThat(verify(bet("no hash").put("clientSeed", 12345)))
        .isEqualTo(verify(bet("no hash").put("clientSeed", "12345")));
  }

  @Test
  void aBetMadeInJavaAssumesNoRowsAndKeepsItsClientSeed() {
    var plinko = new CasinoDraw(CasinoDraw.Kind.PLINKO, 16);
    var bet = new BareBet("s", null, " c", 1, plinko, null, 17L, null, null);

    assertThat(Verifier.trusting(Set.of()).verify(bet).kind()).isEqualTo(Verdict.Kind.FAILED);
    assertThat(FairdrawJson.readRound(FairdrawJson.write(bet))).isEqualTo(bet);
    assertThatThrownBy(() -> new BareBet("s", null, "c", 1, plinko, null, null, null, null, true))
        .hasMessageContaining("only for a plinko slot");
  }

  @Test
  void damagedShownResultsAreRefusedOnlyInASavedReceipt() {
    String receipt =
        Vectors.round("series.json", "a saved receipt by itself")
            .put("shown", "all of them")
            .toString();

    assertThat(Verifier.trusting(Set.of()).verify(FairdrawJson.readRound(receipt)).kind())
        .isEqualTo(Verdict.Kind.PENDING);
    assertThatThrownBy(() -> FairdrawJson.readSavedReceipt(receipt))
        .hasMessageStartingWith("shown");
  }
}
