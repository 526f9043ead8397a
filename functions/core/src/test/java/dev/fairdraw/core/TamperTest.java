package dev.fairdraw.core;

import static dev.fairdraw.core.Games.VERIFIER;
import static dev.fairdraw.core.Games.with;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Changing any signed or revealed value is caught, by the check that exists for it. */
class TamperTest {
  private static String flip(String hex, int at) {
    int i = at % hex.length();
    return hex.substring(0, i)
        + Character.forDigit(Character.digit(hex.charAt(i), 16) ^ 1, 16)
        + hex.substring(i + 1);
  }

  private static void assertCaught(String check, Round round, String path, Object value) {
    Verdict verdict = VERIFIER.verify(with(round, path, value));
    assertThat(verdict.kind()).as(path).isEqualTo(Verdict.Kind.FAILED);
    assertThat(verdict.firstFailed().orElseThrow().name()).as(path).isEqualTo(check);
    assertThat(verdict.bulletIndex()).isNull();
    assertThat(verdict.results()).isNull();
    assertThat(verdict.trusted()).isEqualTo(!check.equals("signature"));
  }

  private static void assertHeaderIsSigned(SignedRound round, int at) {
    assertThat(VERIFIER.verify(round).kind()).isEqualTo(Verdict.Kind.VERIFIED);
    assertCaught("signature", round, "receipt.header.gameId", "game-1" + at);
    assertCaught("signature", round, "receipt.header.timestamp", Games.HEADER.timestamp() - 1 - at);
    assertCaught("signature", round, "receipt.header.revealBy", Games.HEADER.revealBy() + 1 + at);
    assertCaught("signature", round, "receipt.header.terms", "Table 7" + (char) at);
    assertCaught("signature", round, "receipt.header.bets", List.of("12", "3"));
    assertCaught("signature", round, "receipt.key", new TestSigner("other " + at).key());
    assertCaught("signature", round, "receipt.signature", flip(round.receipt().signature(), at));
    assertCaught("signature", round, "keyId", flip(round.key().keyId(), at));
  }

  @Property(seed = "1", tries = 40)
  void classic(@ForAll long seed, @ForAll @IntRange(max = 127) int at) {
    ClassicRound round = Games.classic(seed);
    ClassicReveal reveal = round.reveal();
    assertHeaderIsSigned(round, at);
    assertCaught("signature", round, "receipt.chambers", 7 + at % 44);
    assertCaught("signature", round, "receipt.proof", flip(round.receipt().proof(), at));
    assertCaught(
        "signature", round, "receipt.bulletIndexHash", flip(round.receipt().bulletIndexHash(), at));
    assertCaught("alpha", round, "alphaHex", flip(Hex.ofText(round.receipt().alpha()), at));
    assertCaught("seed", round, "reveal.seed", flip(reveal.seed(), at));
    assertCaught("seed", round, "reveal.salt", flip(reveal.salt(), at));
    assertCaught("beta", round, "reveal.beta", flip(reveal.beta(), at));
    assertCaught("outcome", round, "reveal.bulletIndex", (reveal.bulletIndex() + 1 + at % 5) % 6);
    ClassicRound least = with(with(round, "reveal.seed", null), "reveal.beta", null);
    assertCaught("commitment", least, "reveal.salt", flip(reveal.salt(), at));
    assertCaught("commitment", least, "reveal.seedHash", flip(reveal.seedHash(), at));
  }

  @Property(seed = "2", tries = 40)
  void joint(@ForAll long seed, @ForAll @IntRange(max = 127) int at) {
    JointRound round = Games.joint(seed, true);
    JointReveal reveal = round.reveal();
    Map<Integer, String> seeds = Games.SEEDS;
    List<Long> cards = new ArrayList<>(reveal.results().get(0));
    Collections.rotate(cards, 1 + at % 8);
    assertHeaderIsSigned(round, at);
    assertCaught("signature", round, "receipt.setup.draws", List.of(new Draw.Sample(53 + at, 9)));
    assertCaught(
        "signature",
        round,
        "receipt.setup.playerHashes",
        List.of(Games.HASHES.get(0), flip(Games.HASHES.get(1), at)));
    assertCaught("signature", round, "receipt.setup.beaconRound", 0L);
    assertCaught("signature", round, "receipt.houseHash", flip(round.receipt().houseHash(), at));
    assertCaught("alpha", round, "alpha", round.receipt().alpha().substring(1 + at));
    assertCaught("house", round, "reveal.houseSeed", flip(reveal.houseSeed(), at));
    assertCaught(
        "players", round, "reveal.playerSeeds", Map.of(0, seeds.get(0), 1, flip(seeds.get(1), at)));
    assertCaught("players", round, "reveal.playerSeeds", Map.of(0, seeds.get(1), 1, seeds.get(0)));
    assertCaught("beacon", round, "reveal.beaconSignature", flip(Games.BEACON, at));
    assertCaught("beta", round, "reveal.beta", flip(reveal.beta(), at));
    assertCaught("outcome", round, "reveal.results", List.of(cards));
  }
}
