package dev.fairdraw.platform;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.Vectors;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.bouncycastle.crypto.bls.BLS12_381G1;
import org.junit.jupiter.api.Test;

/** blst and Bouncy Castle give the same answer to everything. */
class NativeBlsTest {
  private final List<String> warnings = new ArrayList<>();

  private void assertBoth(Chain chain, long round, String signature, boolean genuine) {
    assertThat(
            List.of(
                chain.signs(round, signature),
                NativeBls.on(chain, warnings::add).signs(round, signature)))
        .as(signature)
        .containsOnly(genuine);
    assertThat(warnings).isEmpty();
  }

  @Test
  void onTheRealBeaconsAndTheirTwins() {
    for (JsonNode beacon : Vectors.outside("quicknet.json").get("beacons")) {
      long round = beacon.get("round").asLong();
      String signature = beacon.get("signature").asText();
      assertBoth(Chain.QUICKNET, round, signature, true);
      assertBoth(Chain.QUICKNET, round + 1, signature, false);
      assertBoth(Chain.QUICKNET, round, TestChain.twin(signature), false);
    }
  }

  @Test
  void aBeaconHasOneSpelling() {
    long round = TestChain.roundWithRoom();
    String signature = TestChain.signature(round);
    var genuine = new BigInteger(signature, 16);
    assertBoth(TestChain.CHAIN, round, signature, true);
    assertBoth(TestChain.CHAIN, round, TestChain.twin(signature), false);
    assertBoth(TestChain.CHAIN, round, genuine.add(BLS12_381G1.Q).toString(16), false);
    // The top three are the flags: compressed, infinity and the sign.
    for (int bit = 383; bit >= 0; bit -= bit > 376 ? 1 : 11) {
      assertBoth(TestChain.CHAIN, round, "%096x".formatted(genuine.flipBit(bit)), false);
    }
  }

  @Test
  void infinityAndZeroAreNoBeaconUnderAnyFlags() {
    for (int flags = 0; flags < 8; flags++) {
      for (String end : List.of("00", "01")) {
        assertBoth(TestChain.CHAIN, 1, "%02x".formatted(flags << 5) + "00".repeat(46) + end, false);
      }
    }
  }

  @Test
  void itLoadsForTheFirstBeaconAndSaysOnceWhyItCannot() {
    Chain chain =
        TestChain.fresh()
            .withBeaconCheck(
                new NativeBls(
                    () -> {
                      throw new UnsatisfiedLinkError("no such file");
                    },
                    warnings::add));
    assertThat(warnings).isEmpty();
    assertThat(chain.signs(7, TestChain.signature(7))).isTrue();
    assertThat(chain.signs(8, TestChain.signature(7))).isFalse();
    assertThat(warnings).singleElement().asString().contains("blst did not load", "no such file");
  }
}
