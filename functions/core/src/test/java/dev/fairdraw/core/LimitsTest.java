package dev.fairdraw.core;

import static dev.fairdraw.core.Games.with;
import static dev.fairdraw.core.Limits.MAX;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.junit.jupiter.api.Test;

/** Every limit holds its last legal value and refuses the next, naming the field. */
class LimitsTest {
  private static void assertEdge(
      String field, Object record, String path, Object legal, Object illegal) {
    assertThat(with(record, path, legal)).isNotNull();
    assertThatThrownBy(() -> with(record, path, illegal))
        .as(path)
        .isInstanceOfSatisfying(
            InvalidFieldException.class, e -> assertThat(e.field()).isEqualTo(field));
  }

  private static void assertHex(Object record, String field, int digits) {
    for (String bad :
        List.of(
            "a".repeat(digits - 1),
            "a".repeat(digits + 1),
            "A".repeat(digits),
            "a".repeat(digits - 1) + "g")) {
      assertEdge(field, record, field, "0f".repeat(digits / 2), bad);
    }
  }

  private static List<String> hashes(int count) {
    return IntStream.range(0, count).mapToObj("%064x"::formatted).toList();
  }

  @Test
  void aLegalValueComesBackUnchanged() {
    assertThat(Limits.chambers(6)).isEqualTo(6);
    assertThat(Limits.range("n", 7, 1, 9)).isEqualTo(7);
    assertThat(Limits.hex("h", "ab", 2)).isEqualTo("ab");
    assertThat(Limits.classicBets(List.of("1", "2"))).containsExactly("1", "2");
  }

  @Test
  void aRefusalInsideAPartNamesTheWholePath() {
    assertThat(new InvalidFieldException("count", "is missing").within("draws[2]"))
        .hasMessage("draws[2].count is missing.")
        .returns("draws[2].count", InvalidFieldException::field);
  }

  @Test
  void headerAndTheLabelsOfABareRound() {
    for (Object header : List.of(Games.HEADER, BareRound.Labels.NONE)) {
      for (String id : List.of("a".repeat(65), "", "-a", "a\n", "a/b")) {
        assertEdge("gameId", header, "gameId", "A_-9".repeat(16), id);
      }
      for (String time : List.of("timestamp", "revealBy")) {
        assertEdge(time, header, time, 0L, -1L);
        assertEdge(time, header, time, MAX, MAX + 1);
      }
      assertEdge("terms", header, "terms", "🎲".repeat(4000), "a".repeat(4001));
      assertEdge("terms", header, "terms", "", "\ud83c");
      assertEdge("bets", header, "bets", nCopies(100, "0"), nCopies(101, "0"));
      for (String bet : List.of("1".repeat(31), "-1", "01", "")) {
        assertEdge("bets[0]", header, "bets", List.of("9".repeat(30)), List.of(bet));
      }
    }
    assertHex(BareRound.Labels.NONE, "keyId", 64);
  }

  @Test
  void classic() {
    ClassicRound round = Games.classic(1);
    BareRound bare = Games.bare(round, BareRound.Labels.NONE);
    for (Object committed : List.of(round.receipt(), bare)) {
      assertEdge("chambers", committed, "chambers", 2, 1);
      assertEdge("chambers", committed, "chambers", 50, 51);
      assertHex(committed, "proof", 128);
      assertHex(committed, "bulletIndexHash", 64);
    }
    assertEdge("bets", round.receipt(), "header.bets", List.of("0"), List.of());
    assertEdge("alpha", bare, "alphaHex", "00", "");
    assertEdge("alpha", bare, "alphaHex", "00".repeat(65_536), "00".repeat(65_537));
    assertEdge("alphaHex", bare, "alphaHex", "00", "001");
    assertEdge("alphaHex", round, "alphaHex", "00", "001");
    assertHex(round.reveal(), "seed", 32);
    assertHex(round.reveal(), "salt", 64);
    assertHex(round.reveal(), "beta", 64);
    for (String bad :
        Arrays.asList("a".repeat(30), "a".repeat(33), "a".repeat(130), "g".repeat(32), null)) {
      assertEdge("seedHash", round.reveal(), "seedHash", "a".repeat(32), bad);
    }
    assertEdge("salt", round.reveal(), "salt", "a".repeat(64), null);
    assertThatThrownBy(() -> SeedHashAlgorithm.named("shake_128")).hasMessageContaining("sha3_512");
    assertThatThrownBy(() -> Scheme.named("other"))
        .hasMessageContaining("classic, joint or series");
  }

  @Test
  void signedRounds() {
    VerifyingKey p256 = new TestSigner("x", SECObjectIdentifiers.secp256r1).key();
    for (SignedRound round : List.of(Games.classic(1), Games.joint(1, false))) {
      assertEdge("publicKey", round.receipt(), "key", round.key(), p256);
      assertHex(round.receipt(), "signature", 128);
      assertHex(round, "keyId", 64);
    }
  }

  @Test
  void joint() {
    JointRound round = Games.joint(1, false);
    JointSetup setup = round.receipt().setup();
    String hash = "a".repeat(64);
    assertHex(round.receipt(), "houseHash", 64);
    assertHex(round.reveal(), "houseSeed", 64);
    assertHex(round.reveal(), "beaconSignature", 96);
    assertHex(round.reveal(), "beta", 64);
    assertEdge("playerSeeds[1]", round, "reveal.playerSeeds", Map.of(1, hash), Map.of(1, "aa"));
    assertEdge("playerSeeds", round, "reveal.playerSeeds", Map.of(1, hash), Map.of(2, hash));
    assertEdge("playerSeeds", round, "reveal.playerSeeds", Map.of(0, hash), Map.of(-1, hash));
    assertEdge("playerHashes", setup, "playerHashes", hashes(100), hashes(101));
    assertEdge("playerHashes", setup, "playerHashes", hashes(1), hashes(0));
    assertEdge("playerHashes", setup, "playerHashes", hashes(2), nCopies(2, hash));
    assertEdge("playerHashes[0]", setup, "playerHashes", List.of(hash), List.of("aa"));
    assertEdge("beaconRound", setup, "beaconRound", MAX, MAX + 1);
    assertEdge("beaconRound", setup, "beaconRound", 0L, -1L);

    Draw die = new Draw.Integers(1, 6, 1);
    Draw many = new Draw.Integers(1, 6, 50_000);
    Draw heavy = new Draw.Weighted(nCopies(5000, 1L), 1);
    assertEdge("draws", setup, "draws", nCopies(16, die), nCopies(17, die));
    assertEdge("draws", setup, "draws", List.of(die), List.of());
    assertEdge("draws", setup, "draws", List.of(many, many), List.of(many, many, die));
    assertEdge(
        "draws",
        setup,
        "draws",
        List.of(heavy, heavy),
        List.of(heavy, heavy, new Draw.Weighted(List.of(1L), 1)));
  }

  @Test
  void draws() {
    var integers = new Draw.Integers(-1, -1, 1);
    assertEdge("min", integers, "min", -MAX, -MAX - 1);
    assertEdge("max", integers, "max", -1L, -2L);
    assertEdge("max", integers, "max", MAX - 1, MAX);
    assertEdge("max", new Draw.Integers(5, 5, 1), "max", MAX, MAX + 1);
    assertEdge("count", integers, "count", 1L, 0L);
    assertEdge("count", integers, "count", 100_000L, 100_001L);

    var sample = new Draw.Sample(52, 1);
    assertEdge("of", sample, "of", 1L, 0L);
    assertEdge("of", sample, "of", MAX, MAX + 1);
    assertEdge("count", sample, "count", 52L, 53L);
    assertEdge("count", sample, "count", 1L, 0L);

    var weighted = new Draw.Weighted(List.of(5L, 0L, 5L), 1);
    assertEdge("weights", weighted, "weights", List.of(MAX - 1, 1L), List.of(MAX, 1L));
    assertEdge("weights", weighted, "weights", List.of(0L, 1L), List.of(-1L, 2L));
    assertEdge("weights", weighted, "weights", List.of(1L), List.of(0L));
    assertEdge("count", weighted, "count", 2L, 3L);
    assertEdge("count", new Draw.Weighted(nCopies(2000, 1L), 1), "count", 1000L, 1001L);
  }

  @Test
  void bareBet() {
    var plinko = new CasinoDraw(CasinoDraw.Kind.PLINKO, 8);
    var bet = new BareBet("s", null, "c", 0, plinko, null, null, null, null);
    String longest = "🎲".repeat(256);

    assertEdge("serverSeed", bet, "serverSeed", "s", null);
    assertEdge("serverSeed", bet, "serverSeed", "s", "");
    for (String seed : List.of("serverSeed", "clientSeed")) {
      assertEdge(seed, bet, seed, longest, "a".repeat(257));
      assertEdge(seed, bet, seed, "🎲", "\ud83c");
    }
    assertHex(bet, "serverSeedHash", 64);
    assertEdge("nonce", bet, "nonce", 0L, -1L);
    assertEdge("nonce", bet, "nonce", MAX, MAX + 1);

    BareBet slot = with(bet, "slot", 3L);
    assertEdge("result", slot, "draw", plinko, new CasinoDraw(CasinoDraw.Kind.DICE, 1));
    assertEdge("result", slot, "result", null, List.of(1L));
  }

  @Test
  void series() {
    Secret secret = Games.secret(1, Series.SECRET_BYTES);
    SeriesReceipt receipt = Series.commit(Games.HEADER, secret, Games.HOUSE);
    var play = new Play(new Draw.Integers(1, 6, 1), "");
    Slip slip = new SeriesSecret(receipt, secret).extend(null, "c", List.of(play));
    SeriesRound round = Series.reveal(receipt, secret, slip, List.of(play));
    VerifyingKey p256 = new TestSigner("x", SECObjectIdentifiers.secp256r1).key();

    assertEdge("publicKey", receipt, "key", receipt.key(), p256);
    assertHex(receipt, "serverSeedHash", 64);
    assertHex(receipt, "signature", 128);
    assertHex(round, "keyId", 64);
    assertHex(round.reveal(), "serverSeed", 64);
    assertHex(slip, "head", 64);
    assertEdge("slip", slip, "signature", "a".repeat(128), "a".repeat(126));
    assertEdge("playCount", slip, "playCount", 1L, 0L);
    assertEdge("playCount", slip, "playCount", 10_000L, 10_001L);
    assertEdge("playCount", round, "slip.playCount", 1L, 2L);
    assertEdge("playCount", round, "slip", slip, null);
    assertEdge("head", with(round, "reveal.plays", null), "slip.head", slip.head(), null);
    assertEdge(
        "weights",
        play,
        "draw",
        new Draw.Weighted(nCopies(10_000, 1L), 1),
        new Draw.Weighted(nCopies(10_001, 1L), 1));
  }

  @Test
  void whiteSpaceIsExactlyTheProtocolsList() {
    assertThat(IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(Limits::isSpace))
        .containsExactly(
            0x9, 0xa, 0xb, 0xc, 0xd, 0x20, 0xa0, 0x2000, 0x2001, 0x2002, 0x2003, 0x2004, 0x2005,
            0x2006, 0x2007, 0x2008, 0x2009, 0x200a, 0x200b, 0x202f, 0x3000, 0xfeff);
  }
}
