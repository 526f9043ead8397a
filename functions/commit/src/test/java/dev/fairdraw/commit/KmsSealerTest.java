package dev.fairdraw.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.Secret;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.aws.Aws;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The real SDK against a KMS that gives the bytes 0, 1, 2 and so on, as many as it likes. */
class KmsSealerTest {
  private static final Header GAME = new Header("g", 1, 2, "", List.of());

  private volatile byte[] dataKey;

  @AutoClose
  private final Loopback kms =
      new Loopback(
          exchange ->
              Loopback.reply(
                  exchange,
                  200,
                  "{\"CiphertextBlob\": \"AA==\", \"Plaintext\": \"%s\"}"
                      .formatted(Base64.getEncoder().encodeToString(dataKey))));

  private Sealer giving(int bytes) {
    dataKey = new byte[bytes];
    for (int i = 0; i < bytes; i++) {
      dataKey[i] = (byte) i;
    }
    return new KmsSealer(new Aws(new Settings(Loopback.awsAt(kms.url())::get)), "key");
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 48, 64})
  void aKeyOfTheRightLengthIsTheSecret(int bytes) {
    Sealer sealer = giving(bytes);
    assertThat(sealer.draw(GAME, bytes).secret())
        .isEqualTo(sealer.unseal(GAME, "AA==", bytes))
        .isEqualTo(Secret.of(dataKey));
  }

  // RFC 5869 with SHA-256 and no salt, worked out with Python's hmac. Sealed games depend on these.
  @ParameterizedTest
  @CsvSource({
    "48, f3a290e723d28829eb0950adfb3c30542b2587cc1d2e709945b8056ee01408fd56021cdacef14cf0b921176e54a05c96",
    "64, a57f12457e6bdbba8461b43679dc2e99eb699174eac2686349823ece68c588256ddfd645506271b80fe331eb2c1e636f7fe410de0799bc4949b6e081d85c7030"
  })
  void thirtyTwoBytesAreExpandedAlikeBothWays(int bytes, String expected) {
    Sealer sealer = giving(32);
    assertThat(sealer.draw(GAME, bytes).secret())
        .isEqualTo(sealer.unseal(GAME, "AA==", bytes))
        .isEqualTo(Secret.of(HexFormat.of().parseHex(expected)));
  }

  @ParameterizedTest
  @CsvSource({"0, 32", "16, 32", "31, 48", "33, 48", "48, 64", "64, 32"})
  void anyOtherLengthIsASetUpError(int given, int needed) {
    Sealer sealer = giving(given);
    String[] named = {Settings.SEALING_KEY, "gave " + given + " bytes for a secret of " + needed};
    assertThatThrownBy(() -> sealer.draw(GAME, needed))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll(named);
    assertThatThrownBy(() -> sealer.unseal(GAME, "AA==", needed))
        .isInstanceOf(SetupException.class)
        .hasMessageContainingAll(named);
  }
}
