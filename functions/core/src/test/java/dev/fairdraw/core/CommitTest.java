package dev.fairdraw.core;

import static dev.fairdraw.core.Games.HEADER;
import static dev.fairdraw.core.Games.HOUSE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.Base64;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Creating games: the same bytes as the vectors, whatever form the signer answers in. */
class CommitTest {
  private record Replay(VerifyingKey key, Iterator<String> signatures) implements Signer {
    @Override
    public byte[] sign(byte[] message) {
      return Hex.bytes(signatures.next());
    }
  }

  private static Signer replay(JsonNode round, String... fields) {
    String pem = round.get("publicKey").asText();
    VerifyingKey key =
        VerifyingKey.fromDer(Base64.getMimeDecoder().decode(pem.replaceAll("-----.*-----", "")));
    assertThat(key.pem()).isEqualTo(pem);
    assertThat(key.keyId()).isEqualTo(round.get("keyId").asText());
    return new Replay(key, Stream.of(fields).map(field -> round.get(field).asText()).iterator());
  }

  private static List<String> texts(JsonNode list) {
    return list.valueStream().map(JsonNode::asText).toList();
  }

  private static Header header(JsonNode round) {
    return new Header(
        round.get("gameId").asText(),
        round.get("timestamp").asLong(),
        round.get("revealBy").asLong(),
        round.path("terms").asText(),
        texts(round.get("bets")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"signed round", "fifty chambers, bets of 30 digits", "terms beyond ASCII"})
  void classicReproducesItsVector(String name) {
    JsonNode v = Vectors.round("classic.json", name);
    Secret secret = Secret.of(Hex.bytes(v.get("seed").asText() + v.get("salt").asText()));
    ClassicReceipt receipt =
        Classic.commit(
            header(v), v.get("chambers").asInt(), secret, replay(v, "proof", "signature"));
    ClassicReveal reveal = Classic.reveal(receipt, secret).reveal();

    assertThat(receipt.alpha()).isEqualTo(v.get("alpha").asText());
    assertThat(receipt.bulletIndexHash()).isEqualTo(v.get("bulletIndexHash").asText());
    assertThat(reveal.beta()).isEqualTo(v.get("beta").asText());
    assertThat(reveal.bulletIndex()).isEqualTo(v.get("bulletIndex").asLong());
  }

  @Test
  void jointReproducesItsVector() {
    JsonNode v = Vectors.round("joint.json", "three draws, three players");
    Secret secret = Secret.of(Hex.bytes(v.get("houseSeed").asText()));
    List<Draw> draws =
        List.of(
            new Draw.Integers(1, 6, 5),
            new Draw.Sample(52, 9),
            new Draw.Weighted(List.of(10L, 0L, 20L, 70L), 2));
    JointReceipt receipt =
        Joint.commit(
            header(v),
            new JointSetup(draws, texts(v.get("playerHashes")), 0),
            secret,
            replay(v, "signature"));
    List<String> seeds = texts(v.get("playerSeeds"));
    JointReveal reveal =
        Joint.reveal(
                receipt, secret, Map.of(2, seeds.get(2), 0, seeds.get(0), 1, seeds.get(1)), null)
            .reveal();

    assertThat(receipt.alpha()).isEqualTo(v.get("alpha").asText());
    assertThat(reveal.beta()).isEqualTo(v.get("beta").asText());
    assertThat(reveal.results().toString().replace(" ", "")).isEqualTo(v.get("results").toString());
  }

  @Test
  void betaOfAGameWithOnlyABeacon() {
    Secret secret = Games.secret(1, 32);
    JointReceipt receipt =
        Joint.commit(
            HEADER, new JointSetup(Games.DRAWS, List.of(), Games.BEACON_ROUND), secret, HOUSE);

    assertThat(receipt.statement()).endsWith("\nbeaconRound " + Games.BEACON_ROUND + "\n");
    assertThat(Joint.reveal(receipt, secret, Map.of(), Games.BEACON).reveal().beta())
        .isEqualTo(
            Sha256.hex(
                receipt.statement()
                    + "houseSeed "
                    + Hex.of(secret.expose())
                    + "\nplayerSeeds -\nrandomness "
                    + Hex.of(Sha256.of(Hex.bytes(Games.BEACON)))
                    + "\n"));
  }

  @Test
  void theHouseWritesOnlyLowS() {
    // Enough signatures that DER has a short r or s among them.
    for (int i = 0; i < 600; i++) {
      String signature = Ecdsa.sign(HOUSE, HOUSE.key(), "message " + i);
      assertThat(new BigInteger(signature.substring(64), 16))
          .isLessThanOrEqualTo(HOUSE.key().order().shiftRight(1));
      assertThat(Ecdsa.verify(HOUSE.key(), ("message " + i).getBytes(UTF_8), Hex.bytes(signature)))
          .isTrue();
    }
  }

  @Test
  void refusesToPublishASignatureThatWouldFail() {
    var wrong = new Replay(HOUSE.key(), List.of("11".repeat(64)).iterator());
    assertThatThrownBy(() -> Classic.commit(HEADER, 6, Games.secret(1, 48), wrong))
        .hasMessageContaining("does not match");
  }

  @Test
  void refusesBadInputBeforeSigning() {
    Signer mute = new Replay(HOUSE.key(), Collections.emptyIterator());
    Signer p256 =
        new Replay(
            new TestSigner("x", SECObjectIdentifiers.secp256r1).key(), Collections.emptyIterator());
    var setup = new JointSetup(Games.DRAWS, Games.HASHES, 0);
    Header atBeacon = Games.with(HEADER, "timestamp", Chain.dueAt(1000));

    assertThatThrownBy(() -> Classic.commit(HEADER, 51, Games.secret(1, 48), mute))
        .hasMessageStartingWith("chambers");
    assertThatThrownBy(
            () ->
                Classic.commit(Games.with(HEADER, "bets", List.of()), 6, Games.secret(1, 48), mute))
        .hasMessageStartingWith("bets");
    assertThatThrownBy(() -> Classic.commit(HEADER, 6, Games.secret(1, 48), p256))
        .hasMessageContaining("secp256k1");
    assertThatThrownBy(() -> Joint.commit(HEADER, setup, Games.secret(1, 32), p256))
        .hasMessageContaining("secp256k1");
    assertThatThrownBy(() -> Series.commit(HEADER, Games.secret(1, 64), p256))
        .hasMessageContaining("secp256k1");
    assertThatThrownBy(() -> Joint.commit(HEADER, setup, Games.secret(1, 16), mute))
        .hasMessageContaining("32 bytes");
    assertThatThrownBy(
            () ->
                Joint.commit(
                    atBeacon, Games.with(setup, "beaconRound", 1000L), Games.secret(1, 32), mute))
        .hasMessageStartingWith("beaconRound");
  }

  @Test
  void anotherSecretOpensNothing() {
    assertThat(
            Games.brief(
                Games.VERIFIER.verify(
                    Classic.reveal(Games.classic(1).receipt(), Games.secret(2, 48)))))
        .contains("!commitment");
    assertThat(
            Games.brief(
                Games.VERIFIER.verify(
                    Joint.reveal(
                        Games.joint(1, false).receipt(), Games.secret(2, 32), Games.SEEDS, null))))
        .contains("!house");
  }

  @Test
  void secretsDoNotPrint() {
    assertThat(Games.secret(1, 32))
        .hasToString("Secret[hidden]")
        .isEqualTo(Games.secret(1, 32))
        .isNotEqualTo(Games.secret(2, 32));
    assertThat(Games.classic(1).toString())
        .contains("ClassicReveal[hidden]")
        .doesNotContain(Games.classic(1).reveal().salt());
    assertThat(Games.joint(1, false).toString())
        .contains("JointReveal[hidden]")
        .doesNotContain(Games.SEEDS.get(0));

    Secret secret = Games.secret(1, Series.SECRET_BYTES);
    SeriesReceipt series = Series.commit(HEADER, secret, HOUSE);
    var dice = new CasinoDraw(CasinoDraw.Kind.DICE, 1);
    assertThat(new SeriesSecret(series, secret)).hasToString("SeriesSecret[hidden]");
    assertThat(Series.reveal(series, secret, null, List.of()).reveal())
        .hasToString("SeriesReveal[hidden]");
    assertThat(new BareBet("server", null, "client", 0, dice, null, null, null, null))
        .hasToString("BareBet[hidden]");
  }
}
