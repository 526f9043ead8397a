package dev.fairdraw.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.GeneralSecurityException;
import java.util.Map;
import java.util.Random;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HmacTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 63, 64, 65, 127, 128, 129, 1024})
  void itIsTheJdksForKeysAroundEachBlockSize(int keyLength) throws GeneralSecurityException {
    var random = new Random(keyLength);
    byte[] key = new byte[keyLength];
    random.nextBytes(key);
    var ours = Map.of("HmacSHA256", Hmac.sha256(key), "HmacSHA512", Hmac.sha512(key));
    for (var each : ours.entrySet()) {
      Mac jdk = Mac.getInstance(each.getKey());
      jdk.init(new SecretKeySpec(key, each.getKey()));
      for (int length : new int[] {0, 1, 55, 56, 300}) {
        byte[] message = new byte[length];
        random.nextBytes(message);
        assertThat(each.getValue().of(message)).isEqualTo(jdk.doFinal(message));
      }
    }
  }
}
