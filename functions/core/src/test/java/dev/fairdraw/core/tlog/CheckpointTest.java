package dev.fairdraw.core.tlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointTest {
  private static final Checkpoint.Signer LOG =
      new Checkpoint.Signer(new byte[32], key -> "log.example");
  private static final byte[] ENTRY = {1};
  private static final Tree TREE = Tree.of(List.of(Hash.ofLeaf(new byte[0]), Hash.ofLeaf(ENTRY)));
  private static final Checkpoint SIGNED = LOG.sign(2, TREE.root(2));
  private static final TestWitness ONE = new TestWitness("one.example");
  private static final TestWitness TWO = new TestWitness("two.example");
  private static final String PROOF = new Proof(1, TREE.inclusion(1, 2), SIGNED).toString();

  @Test
  void aKeyHasOneSpellingAndOneUse() {
    String vkey = LOG.key().toString();
    assertThat(NoteKey.ofLog(vkey)).contains(LOG.key());
    assertThat(NoteKey.ofWitness(vkey)).isEmpty();
    assertThat(NoteKey.ofLog(ONE.key.toString())).isEmpty();
    assertThat(
            List.of(
                "x" + vkey,
                vkey + "=",
                vkey + "\n",
                vkey.replace("log.", "log "),
                vkey.substring(0, vkey.length() - 1) + "=",
                ""))
        .allSatisfy(other -> assertThat(NoteKey.ofLog(other)).isEmpty());
    assertThatThrownBy(() -> new Checkpoint.Signer(new byte[32], key -> "a+b"))
        .isInstanceOf(BadLogException.class);
  }

  @Test
  void onlyItsOwnLogSignedIt() {
    String note = SIGNED.toString();
    assertThat(Checkpoint.parse(note + ONE.cosign(note, 1)).isSignedBy(LOG.key())).isTrue();
    assertThat(Checkpoint.parse(note.replace("\n2\n", "\n3\n")).isSignedBy(LOG.key())).isFalse();
    assertThat(SIGNED.isSignedBy(new Checkpoint.Signer(Hash.sha256(), key -> "log.example").key()))
        .isFalse();
    String stale = LOG.sign(1, TREE.root(1)).toString().split("\n\n", -1)[1];
    assertThat(Checkpoint.parse(note + stale).isSignedBy(LOG.key())).isFalse();
  }

  @Test
  void cosignaturesComeInTheNotesOrderAndABadOneIsNotPassedOver() {
    Checkpoint both = Checkpoint.parse(SIGNED + TWO.cosign(SIGNED, 7) + ONE.cosign(SIGNED, 5));
    assertThat(both.cosignatures(List.of(ONE.key, TWO.key)))
        .containsExactly(
            new Checkpoint.Cosignature(TWO.key, 7), new Checkpoint.Cosignature(ONE.key, 5));
    assertThat(SIGNED.cosignedAsIn(both, ONE.key)).hasToString(SIGNED + ONE.cosign(SIGNED, 5));
    assertThat(both.signers()).hasSize(3).containsAll(SIGNED.signers());
    for (String bad :
        List.of(
            ONE.cosign(LOG.sign(1, TREE.root(1)), 5),
            ONE.cosign(SIGNED, -1),
            ONE.cosign(SIGNED, 1L << 53))) {
      Checkpoint spoilt = Checkpoint.parse(SIGNED + bad);
      assertThat(spoilt.cosignatures(List.of(TWO.key))).isEmpty();
      assertThatThrownBy(() -> spoilt.cosignatures(List.of(ONE.key)))
          .isInstanceOf(BadLogException.class);
    }
  }

  @Test
  void aProofReadsBackWithOrWithoutExtraData() {
    Proof read = Proof.parse(PROOF.replace("index", "extra AAAA\nindex"));
    assertThat(read).hasToString(PROOF);
    assertThat(read.leadsFrom(ENTRY)).isTrue();
    assertThat(read.leadsFrom(new byte[0])).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@v1|@v2",
        "index 1|index 01",
        "index 1|index 9007199254740992",
        "index 1|extra A¶index 1",
        "¶2¶|¶+2¶",
        "¶2¶|¶2¶¶",
        "¶2¶|¶",
        "=¶¶log|¶¶log",
        "=¶¶log|=¶AAAA¶¶log",
        "¶¶\u2014|¶\u2014",
        "\u2014|-",
        "example¶|\ud800¶",
        "example¶|ex\tample¶",
        "¶¶\u2014|¶¶\u2014 short AAAAAA==¶\u2014"
      })
  void aMalformedProofIsRefused(String from, String to) {
    String changed = PROOF.replace(from.replace('¶', '\n'), to.replace('¶', '\n'));
    assertThatThrownBy(() -> Proof.parse(changed)).isInstanceOf(BadLogException.class);
  }

  @Test
  void aNoteHasUpToAHundredSignaturesAndEndsItsLastLine() {
    String hundred = SIGNED + ONE.cosign(SIGNED, 1).repeat(99);
    assertThat(Checkpoint.parse(hundred).size()).isEqualTo(2);
    for (String note : List.of(hundred + TWO.cosign(SIGNED, 1), hundred.strip(), hundred + "\n")) {
      assertThatThrownBy(() -> Checkpoint.parse(note)).isInstanceOf(BadLogException.class);
    }
  }
}
