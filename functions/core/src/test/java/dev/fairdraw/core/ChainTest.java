package dev.fairdraw.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.bouncycastle.crypto.bls.BLS12_381G1;
import org.bouncycastle.crypto.bls.BLS12_381Serialization;
import org.bouncycastle.math.ec.ECPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainTest {
  private final Chain chain = TestChain.fresh();

  @Test
  void acceptsEveryRealBeaconForItsOwnRoundOnly() {
    JsonNode quicknet = Vectors.outside("quicknet.json");
    assertThat(Chain.QUICKNET.hash()).isEqualTo(quicknet.at("/chain/hash").asText());
    assertThat(quicknet.get("beacons")).hasSize(19);
    for (JsonNode beacon : quicknet.get("beacons")) {
      long round = beacon.get("round").asLong();
      assertThat(Chain.dueAt(round)).isEqualTo(beacon.get("time").asLong());
      assertThat(Chain.QUICKNET.signs(round, beacon.get("signature").asText())).isTrue();
      assertThat(Chain.QUICKNET.signs(round + 1, beacon.get("signature").asText())).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1692803367, 1", "1692803368, 2", "1692803370, 2", "1692803371, 3"})
  void takesTheFirstRoundDueAtOrAfter(long time, long round) {
    assertThat(Chain.firstRoundFrom(time)).isEqualTo(round);
    assertThat(Chain.dueAt(round)).isEqualTo(1692803364 + 3 * round);
  }

  @Test
  void aRememberedBeaconStillServesOneRoundOfOneChain() {
    String signature = TestChain.signature(7);
    for (int twice = 0; twice < 2; twice++) {
      assertThat(chain.signs(7, signature)).isTrue();
      assertThat(chain.signs(8, signature)).isFalse();
      assertThat(Chain.QUICKNET.signs(7, signature)).isFalse();
    }
  }

  @Test
  void refusesWhatIsNoBeacon() {
    String signature = TestChain.signature(7);
    for (String bad :
        List.of(
            "c0" + "00".repeat(47),
            "ff".repeat(48),
            "00".repeat(48),
            "zz".repeat(48),
            signature + "00",
            signature.toUpperCase(Locale.ROOT))) {
      assertThat(chain.signs(7, bad)).as(bad).isFalse();
    }
  }

  @Test
  void refusesTheBeaconWithItsXPastTheModulus() {
    long round = TestChain.roundWithRoom();
    assertThat(
            chain.signs(
                round,
                new BigInteger(TestChain.signature(round), 16).add(BLS12_381G1.Q).toString(16)))
        .isFalse();
  }

  @Test
  void refusesTheBeaconPlusAPointOfSmallOrder() {
    // (0, 2) has order 3, so the sum is a second spelling unless the subgroup is checked.
    ECPoint genuine = TestChain.point(7);
    ECPoint twin =
        genuine.add(genuine.getCurve().createPoint(BigInteger.ZERO, BigInteger.TWO)).normalize();
    assertThat(twin.multiply(BLS12_381G1.ORDER).isInfinity()).isFalse();
    assertThat(chain.signs(7, Hex.of(BLS12_381Serialization.compressG1(twin)))).isFalse();
  }

  @Test
  void theDefaultChainIsQuicknet() {
    assertThat(Chain.QUICKNET.hash())
        .isEqualTo("52db9ba70e0cc0f6eaf7803dd07447a1f5477735fd3f661792ba94600c84e971");
  }
}
