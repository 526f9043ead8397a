package dev.fairdraw.core;

import static dev.fairdraw.core.Games.HOUSE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.sec.SECObjectIdentifiers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KeysTest {
  private static final String PREFIX = "3056301006072a8648ce3d020106052b8104000a034200";
  private static final String POINT = Hex.of(HOUSE.key().point());
  private static final int PARITY = HOUSE.key().point()[64] & 1;
  private static final String ON_BOTH = "02%064x".formatted(6);
  private static final String ON_P256_ALONE = "02%064x".formatted(5);

  @Test
  void aCompressedKeyIsTheSameKey() {
    VerifyingKey key =
        VerifyingKey.fromDer(
            Hex.bytes(
                "3036301006072a8648ce3d020106052b8104000a0322000"
                    + (2 + PARITY)
                    + POINT.substring(2, 66)));
    assertThat(key)
        .isEqualTo(HOUSE.key())
        .hasSameHashCodeAs(HOUSE.key())
        .isNotEqualTo(new TestSigner("other").key());
    assertThat(key.keyId()).isEqualTo(Hex.of(Sha256.of(Hex.bytes(PREFIX + POINT))));
    assertThat(key.isSecp256k1()).isTrue();
  }

  static Stream<String> notKeys() {
    return Stream.of(
        "",
        PREFIX + POINT + "00",
        PREFIX + POINT.substring(0, 128),
        PREFIX + "04" + "11".repeat(64), // off the curve
        PREFIX + "0" + (6 + PARITY) + POINT.substring(2), // hybrid
        "3016301006072a8648ce3d020106052b8104000a03020000", // infinity
        PREFIX.replace("3d0201", "3d0202") + POINT, // another algorithm
        PREFIX.replace("8104000a", "8104001f") + POINT, // another curve
        "3080".repeat(50_000));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("notKeys")
  void refuses(String der) {
    assertThatThrownBy(() -> VerifyingKey.fromDer(Hex.bytes(der)))
        .isInstanceOf(InvalidFieldException.class);
  }

  @Test
  void readsTheLongestKeyAndSignatures() {
    var signer = new TestSigner("p521", SECObjectIdentifiers.secp521r1);
    assertThat(signer.key().isSecp256k1()).isFalse();
    for (byte i = 0; i < 20; i++) {
      byte[] raw = Ecdsa.toRaw(signer.key(), signer.sign(new byte[] {i})).orElseThrow();
      assertThat(raw).hasSize(132);
      assertThat(Ecdsa.verify(signer.key(), new byte[] {i}, raw)).isTrue();
    }
  }

  @Test
  void aPaddedSignatureIsNoSignature() {
    String raw = Ecdsa.sign(HOUSE, HOUSE.key(), "m");
    assertThat(
            Ecdsa.verify(
                HOUSE.key(),
                new byte[] {'m'},
                Hex.bytes("00" + raw.substring(0, 64) + "00" + raw.substring(64))))
        .isFalse();
    assertThat(Ecdsa.toRaw(HOUSE.key(), Hex.bytes(raw + "00"))).isEmpty();
    assertThat(Ecdsa.toRaw(HOUSE.key(), Hex.bytes("3080".repeat(50_000)))).isEmpty();
  }

  @Test
  void aPointGivesAKeyOnEachCurveThatHasIt() {
    assertThat(VerifyingKey.withPoint(HOUSE.key().point())).containsExactly(HOUSE.key());
    assertThat(VerifyingKey.withPoint(Hex.bytes(ON_BOTH)))
        .extracting(VerifyingKey::isSecp256k1)
        .containsExactly(true, false);
    assertThat(VerifyingKey.withPoint(Hex.bytes("04" + "11".repeat(64)))).isEmpty();
  }

  @Test
  void aSlipKeyIsAPointOfSecp256k1AndOfNoOtherCurve() {
    assertThat(SeriesRules.slipKey("0" + (2 + PARITY) + POINT.substring(2, 66)))
        .isEqualTo(HOUSE.key());
    assertThat(VerifyingKey.withPoint(Hex.bytes(ON_P256_ALONE))).hasSize(1);
    for (String bad : List.of(ON_P256_ALONE, POINT.substring(0, 66), "00".repeat(33))) {
      assertThatThrownBy(() -> SeriesRules.slipKey(bad))
          .hasMessage("slipKey must be a compressed point on secp256k1.");
    }
  }
}
