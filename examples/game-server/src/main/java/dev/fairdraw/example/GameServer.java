package dev.fairdraw.example;

import dev.fairdraw.core.Classic;
import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Signer;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.FairdrawJson;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.spec.ECGenParameterSpec;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.bouncycastle.jce.provider.BouncyCastleProvider;

/** Commits to a classic game with a signer of its own, reveals it and verifies it. */
public final class GameServer {
  private static final Provider BC = new BouncyCastleProvider();

  private GameServer() {}

  public static void main(String[] args) throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC", BC);
    generator.initialize(new ECGenParameterSpec("secp256k1"));
    Signer signer = new KeyPairSigner(generator.generateKeyPair());
    byte[] random = new byte[Classic.SECRET_BYTES];
    new SecureRandom().nextBytes(random);
    long now = Instant.now().getEpochSecond();

    Secret secret = Secret.of(random);
    Header header = new Header("table-7-1", now, now + 600, "Table 7", List.of("100"));
    ClassicReceipt receipt = Classic.commit(header, 6, secret, signer);
    // Publish the receipt, keep the secret, and play. Then:
    String published = FairdrawJson.write(Classic.reveal(receipt, secret));
    // Anyone who has the text and the key's id can check it.
    Round round = FairdrawJson.readRound(published);
    Verdict verdict = Verifier.trusting(Set.of(signer.key().keyId())).verify(round);

    System.out.println(verdict.kind() + ": chamber " + verdict.bulletIndex());
  }

  private record KeyPairSigner(KeyPair pair) implements Signer {
    @Override
    public VerifyingKey key() {
      return VerifyingKey.fromDer(pair.getPublic().getEncoded());
    }

    @Override
    public byte[] sign(byte[] message) {
      try {
        Signature signature = Signature.getInstance("SHA256withECDSA", BC);
        signature.initSign(pair.getPrivate());
        signature.update(message);
        return signature.sign();
      } catch (GeneralSecurityException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
