package dev.fairdraw.tests.stores;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairdraw.commit.Sealer;
import dev.fairdraw.core.Classic;
import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Series;
import dev.fairdraw.core.Signer;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.kit.Service;
import dev.fairdraw.platform.UnavailableException;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every signer and sealer must do. */
@ParameterizedClass
@EnumSource(Service.On.class)
class KeysContractTest {
  private static final Header GAME = new Header("g", 1, 2, "", List.of("1"));

  @AutoClose private final Service service;
  private final Signer signer;
  private final Sealer sealer;

  KeysContractTest(Service.On on) {
    service = on.start();
    signer = service.backend.signer();
    sealer = service.backend.sealer();
  }

  @Test
  void signaturesBecomeRawAndLowAndVerify() {
    for (int i = 0; i < 24; i++) {
      Secret secret = sealer.draw(GAME, Classic.SECRET_BYTES).secret();
      ClassicReceipt receipt = Classic.commit(GAME, 2 + i, secret, signer);
      assertThat(List.of(receipt.proof(), receipt.signature()))
          .allMatch(raw -> raw.charAt(64) < '8');
      assertThat(
              Verifier.trusting(Set.of(signer.key().keyId()))
                  .verify(Classic.reveal(receipt, secret))
                  .kind())
          .isEqualTo(Verdict.Kind.VERIFIED);
    }
  }

  @Test
  void signsTheLongestAlpha() {
    var header =
        new Header("g", Limits.MAX, Limits.MAX, "", Collections.nCopies(100, "9".repeat(30)));
    assertThat(Classic.commit(header, 6, Secret.of(new byte[48]), signer).alpha().length())
        .isEqualTo(3016);
  }

  @ParameterizedTest
  @ValueSource(ints = {Joint.SECRET_BYTES, Classic.SECRET_BYTES, Series.SECRET_BYTES})
  void secretsAreFreshSealedAndRecoverable(int bytes) {
    Sealer.Drawn drawn = sealer.draw(GAME, bytes);
    assertThat(drawn.secret().expose()).hasSize(bytes);
    assertThat(drawn.secret())
        .isNotEqualTo(sealer.draw(GAME, bytes).secret())
        .isEqualTo(sealer.unseal(GAME, drawn.ciphertext(), bytes));
    assertThat(HexFormat.of().formatHex(Base64.getDecoder().decode(drawn.ciphertext())))
        .doesNotContain(HexFormat.of().formatHex(drawn.secret().expose(), 0, 8));
  }

  @Test
  void aCiphertextOpensOnlyUnchangedAndForItsOwnGameAndDeadline() {
    String ciphertext = sealer.draw(GAME, 32).ciphertext();
    byte[] damaged = Base64.getDecoder().decode(ciphertext);
    damaged[damaged.length - 1] ^= 1;
    assertThatThrownBy(() -> sealer.unseal(GAME, Base64.getEncoder().encodeToString(damaged), 32))
        .isInstanceOf(UnavailableException.class);
    assertThatThrownBy(() -> sealer.unseal(new Header("h", 1, 2, "", List.of()), ciphertext, 32))
        .isInstanceOf(UnavailableException.class);
    assertThatThrownBy(() -> sealer.unseal(new Header("g", 1, 1, "", List.of()), ciphertext, 32))
        .isInstanceOf(UnavailableException.class);
  }
}
