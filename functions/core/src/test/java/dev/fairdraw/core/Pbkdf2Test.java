package dev.fairdraw.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.digests.SHA512Digest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Pbkdf2Test {
  @ParameterizedTest
  @CsvSource({
    "1, 120fb6cffcf8b32c43e7225256c4f837a86548c92ccc35480805987cb70be17b",
    "2, ae4d0c95af6b46d32d0adff928f06dd02a303f8ef3c251dfd6e2d85a95474c43",
    "4096, c5e478d59288c841aa530db6845c4c8d962893a001ce4e11a4963873aa98134a",
    "100000, 0394a2ede332c9a13eb82e9b24631604c31df978b4e2f0fbd2c549944f9d79a5"
  })
  void sha256KnownAnswers(int iterations, String expected) {
    assertThat(
            Hex.of(Pbkdf2.sha256("password".getBytes(UTF_8), "salt".getBytes(UTF_8), iterations)))
        .isEqualTo(expected);
  }

  @Test
  void agreesWithBouncyCastleAtEveryPasswordLength() {
    var random = new Random(1);
    byte[] salt = "salt".getBytes(UTF_8);
    for (int length = 0; length <= 300; length++) {
      byte[] password = new byte[length];
      random.nextBytes(password);
      assertThat(Pbkdf2.sha256(password, salt, 3))
          .isEqualTo(Pbkdf2.with(new SHA256Digest(), password, salt, 3));
      assertThat(Pbkdf2.sha512(password, salt, 3))
          .isEqualTo(Pbkdf2.with(new SHA512Digest(), password, salt, 3));
    }
  }

  @Test
  void everySeedHashAlgorithmGivesItsVector() {
    Set<SeedHashAlgorithm> seen = EnumSet.noneOf(SeedHashAlgorithm.class);
    for (JsonNode vector : Vectors.own("classic.json").get("cases")) {
      JsonNode round = vector.get("round");
      if (vector.at("/expect/verdict").asText().equals("consistent")) {
        var algorithm = SeedHashAlgorithm.named(round.path("seedHashAlgorithm").asText("sha512"));
        seen.add(algorithm);
        assertThat(
                Classic.seedHash(algorithm, round.get("seed").asText(), round.get("salt").asText()))
            .isEqualTo(round.get("seedHash").asText());
      }
    }
    assertThat(seen).containsExactly(SeedHashAlgorithm.values());
  }
}
