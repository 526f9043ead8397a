package dev.fairdraw.core;

import static dev.fairdraw.core.Games.VERIFIER;
import static dev.fairdraw.core.Games.bare;
import static dev.fairdraw.core.Games.brief;
import static dev.fairdraw.core.Games.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.BareRound.Labels;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Each expectation lists the checks that ran, in order; a failed one is marked with "!". */
class VerifierTest {
  private final ClassicRound classic = Games.classic(1);
  private final JointRound joint = Games.joint(1, false);
  private final JointRound beacon = Games.joint(1, true);
  private final Labels labels =
      new Labels(
          "game-1",
          classic.key().keyId(),
          1_766_200_000L,
          1_766_286_400L,
          "Table 7",
          List.of("1", "23"));

  private static String check(Round round) {
    return brief(VERIFIER.verify(round));
  }

  private static JointRound withoutResults(JointRound round) {
    return with(with(round, "reveal.beta", null), "reveal.results", null);
  }

  private static Verifier storing(SignedRound stored) {
    return VERIFIER.withStore(id -> Optional.of(stored).filter(game -> id.equals("game-1")));
  }

  @Test
  void aVerifiedClassicRound() {
    Verdict verdict =
        VERIFIER.verify(
            with(
                with(classic, "keyId", classic.key().keyId()),
                "alphaHex",
                Hex.ofText("1766200000123")));
    assertThat(brief(verdict))
        .isEqualTo("verified: signature alpha proof seed beta commitment outcome");
    assertThat(verdict.checks())
        .extracting(Check::name)
        .containsExactly(
            "signature",
            "alpha",
            "proof",
            "seed",
            "beta",
            "commitment",
            "outcome",
            "receipt",
            "stored");
    assertThat(verdict.bulletIndex()).isEqualTo(classic.reveal().bulletIndex());
    assertThat(verdict.gameId()).isEqualTo("game-1");
    assertThat(verdict.scheme()).isEqualTo(Scheme.named("classic"));
    assertThat(verdict.firstFailed()).isEmpty();
    assertThat(verdict.checks().get(0).result()).hasToString("pass");
    assertThat(verdict.summary()).contains("does not prove it was random");
  }

  @Test
  void aVerifiedJointRound() {
    Verdict verdict = VERIFIER.verify(with(beacon, "alpha", beacon.receipt().statement()));
    assertThat(brief(verdict))
        .isEqualTo("verified: signature alpha house players beacon beta outcome");
    assertThat(verdict.checks()).hasSize(9);
    assertThat(verdict.results()).isEqualTo(beacon.reveal().results());
    assertThat(verdict.scheme()).isEqualTo(Scheme.named("joint"));
    assertThat(verdict.summary()).contains("fresh seed", "beacon's time");
    assertThat(VERIFIER.verify(joint).summary()).contains("fresh seed").doesNotContain("beacon");
  }

  @Test
  void onlyASignedRoundUnderATrustedKeyIsVerified() {
    Verdict unknown = Verifier.trusting(Set.of()).verify(classic);
    Verdict bare = VERIFIER.verify(bare(classic, labels));
    assertThat(brief(unknown))
        .isEqualTo("consistent: signature proof seed beta commitment outcome");
    assertThat(brief(bare)).isEqualTo("consistent: alpha proof seed beta commitment outcome");
    assertThat(List.of(unknown, bare))
        .allMatch(v -> !v.trusted() && v.summary().contains("anyone could have made it"));
    assertThat(bare.gameId()).isNull();
    assertThat(bare.scheme()).isEqualTo(Scheme.CLASSIC);
  }

  @Test
  void aBareRoundsAlphaIsCheckedWhereItCanBe() {
    assertThat(check(bare(classic, with(labels, "bets", null)))).startsWith("consistent: proof");
    assertThat(check(bare(classic, with(labels, "timestamp", null))))
        .startsWith("consistent: proof");
    assertThat(check(bare(classic, with(labels, "timestamp", 1L))))
        .startsWith("failed: !alpha proof");
    assertThat(check(with(bare(classic, Labels.NONE), "alphaHex", "31")))
        .startsWith("failed: !proof");
  }

  @Test
  void pendingUntilTheSecretAndTheBeaconAreIn() {
    assertThat(check(with(classic, "reveal", ClassicReveal.NONE)))
        .isEqualTo("pending: signature proof");
    assertThat(check(with(joint, "reveal", JointReveal.NONE))).isEqualTo("pending: signature");
    assertThat(check(with(withoutResults(joint), "reveal.houseSeed", null)))
        .isEqualTo("pending: signature players");
    assertThat(check(with(withoutResults(beacon), "reveal.beaconSignature", null)))
        .isEqualTo("pending: signature house players beacon");
  }

  @Test
  void voidWhenASeedIsMissingWhateverTheBeacon() {
    JointRound round =
        with(withoutResults(beacon), "reveal.playerSeeds", Map.of(1, Games.SEEDS.get(1)));
    assertThat(check(round)).isEqualTo("void: signature house players beacon");
    assertThat(check(with(round, "reveal.beaconSignature", null))).startsWith("void:");
  }

  @Test
  void aClaimThatCannotBeRecomputedFails() {
    assertThat(
            check(
                with(classic, "reveal", with(ClassicReveal.NONE, "seed", classic.reveal().seed()))))
        .isEqualTo("failed: signature proof !seed");
    assertThat(check(with(classic, "reveal", with(ClassicReveal.NONE, "bulletIndex", 1L))))
        .isEqualTo("failed: signature proof !outcome");
    assertThat(check(with(joint, "reveal.houseSeed", null)))
        .isEqualTo("failed: signature players !beta !outcome");
  }

  @Test
  void anOutcomeUnderTheOtherSchemesNameIsAClaimToo() {
    long chamber = classic.reveal().bulletIndex();
    ClassicRound asResults =
        with(
            with(classic, "reveal.bulletIndex", null), "reveal.results", List.of(List.of(chamber)));
    ClassicRound wrong = with(classic, "reveal.results", List.of(List.of(chamber + 1)));
    assertThat(check(asResults)).startsWith("verified").endsWith(" outcome");
    assertThat(check(with(asResults, "reveal.bulletIndex", chamber + 1))).endsWith(" !outcome");
    assertThat(check(wrong)).endsWith(" !outcome");
    assertThat(check(bare(wrong, labels))).endsWith(" !outcome");
    assertThat(check(with(joint, "reveal.bulletIndex", joint.reveal().results().get(0).get(0))))
        .endsWith(" !outcome");
  }

  @Test
  void aBeaconMustBeCommittedAndStillToCome() {
    assertThat(check(with(withoutResults(joint), "reveal.beaconSignature", Games.BEACON)))
        .isEqualTo("failed: signature house players !beacon");
    long due = Chain.dueAt(Games.BEACON_ROUND);
    assertThat(check(with(beacon, "receipt.header.timestamp", due))).contains(" !beacon");
    assertThat(check(with(beacon, "receipt.header.timestamp", due - 1))).contains(" beacon");
  }

  @Test
  void theSavedReceiptMustBeThisGame() {
    Round receipt = with(classic, "reveal", ClassicReveal.NONE);
    assertThat(brief(VERIFIER.verify(classic, receipt)))
        .startsWith("verified")
        .endsWith(" receipt");
    assertThat(brief(VERIFIER.verify(Games.classic(2), receipt)))
        .startsWith("failed")
        .endsWith(" !receipt");
    assertThat(brief(VERIFIER.verify(joint, receipt))).endsWith(" !receipt");
    assertThat(brief(VERIFIER.verify(bare(classic, labels), receipt))).endsWith(" !receipt");
    assertThat(brief(VERIFIER.verify(classic, bare(classic, labels)))).endsWith(" !receipt");
  }

  @Test
  void aFinishedRoundIsNotAReceipt() {
    JointRound voided = with(withoutResults(joint), "reveal.playerSeeds", Map.of());
    for (Round finished : List.of(classic, joint, voided)) {
      Check receipt = VERIFIER.verify(finished, finished).checks().get(7);
      assertThat(receipt.result()).isEqualTo(Check.Result.SKIPPED);
      assertThat(receipt.detail()).contains("finished round");
    }
    assertThat(brief(VERIFIER.verify(Games.classic(2), classic))).endsWith(" !receipt");
    // An open game's receipt shows the house's seed, and is a receipt all the same.
    assertThat(
            brief(
                VERIFIER.verify(
                    beacon, with(withoutResults(beacon), "reveal.beaconSignature", null))))
        .endsWith(" receipt");
  }

  @Test
  void theGameOnRecordMustBeThisGame() {
    assertThat(brief(storing(classic).verify(classic))).startsWith("verified").endsWith(" stored");
    assertThat(brief(storing(Games.classic(2)).verify(classic)))
        .startsWith("failed")
        .endsWith(" !stored");
    assertThat(
            brief(Verifier.trusting(Set.of()).withStore(id -> Optional.of(joint)).verify(classic)))
        .doesNotContain("stored");
  }

  @Test
  void theSameSeedsMustBeMissingOnRecord() {
    JointRound voided =
        with(withoutResults(joint), "reveal.playerSeeds", Map.of(0, Games.SEEDS.get(0)));
    JointRound receipt = with(joint, "reveal", JointReveal.NONE);
    assertThat(brief(storing(joint).verify(voided))).endsWith(" !stored");
    assertThat(brief(storing(voided).verify(joint))).endsWith(" !stored");
    assertThat(
            brief(
                storing(voided)
                    .verify(with(voided, "reveal.playerSeeds", Map.of(1, Games.SEEDS.get(1))))))
        .endsWith(" !stored");
    assertThat(brief(storing(voided).verify(voided))).endsWith(" stored");
    assertThat(brief(storing(joint).verify(receipt))).endsWith(" stored");
    assertThat(brief(storing(receipt).verify(joint))).endsWith(" stored");
  }

  @Test
  void aBareRoundMustAgreeWithTheRecordInAllThatItGives() {
    BareRound round = bare(classic, labels);
    assertThat(brief(storing(classic).verify(round))).startsWith("consistent").endsWith(" stored");
    assertThat(brief(storing(classic).verify(bare(classic, with(Labels.NONE, "gameId", "game-1")))))
        .endsWith(" stored");
    assertThat(brief(storing(joint).verify(round))).endsWith(" !stored");
    assertThat(
            brief(
                storing(with(classic, "receipt.key", new TestSigner("old").key()))
                    .verify(with(round, "labels.keyId", null))))
        .endsWith(" !stored");
    Map.of(
            "alphaHex",
            "31",
            "chambers",
            7,
            "proof",
            "1".repeat(128),
            "bulletIndexHash",
            "1".repeat(64),
            "labels.keyId",
            "1".repeat(64),
            "labels.timestamp",
            1L,
            "labels.revealBy",
            1L,
            "labels.terms",
            "",
            "labels.bets",
            List.of("12", "3"))
        .forEach(
            (path, value) ->
                assertThat(brief(storing(classic).verify(with(round, path, value))))
                    .as(path)
                    .endsWith(" !stored"));
  }

  @Test
  void theSignatureCheckCanBeReplaced() {
    assertThat(
            brief(VERIFIER.withSignatureCheck((key, message, signature) -> false).verify(classic)))
        .startsWith("failed: !signature !proof");
  }

  @Test
  void theSummaryOfARoundWithNoOutcomeSaysWhyAndWhetherItsKeyIsKnown() {
    JointRound pending = with(joint, "reveal", JointReveal.NONE);
    JointRound voided = with(withoutResults(joint), "reveal.playerSeeds", Map.of());
    Map.of(pending, "no outcome yet", voided, "seed is missing")
        .forEach(
            (round, why) -> {
              assertThat(VERIFIER.verify(round).summary())
                  .contains(why)
                  .doesNotContain("anyone could have made it");
              assertThat(Verifier.trusting(Set.of()).verify(round).summary())
                  .contains(why, "anyone could have made it");
            });
  }
}
