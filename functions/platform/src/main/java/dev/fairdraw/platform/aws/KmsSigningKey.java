package dev.fairdraw.platform.aws;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.platform.Lazy;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import software.amazon.awssdk.services.kms.model.DisabledException;
import software.amazon.awssdk.services.kms.model.GetPublicKeyResponse;
import software.amazon.awssdk.services.kms.model.InvalidArnException;
import software.amazon.awssdk.services.kms.model.KmsException;
import software.amazon.awssdk.services.kms.model.KmsInvalidStateException;
import software.amazon.awssdk.services.kms.model.NotFoundException;
import software.amazon.awssdk.services.kms.model.UnsupportedOperationException;

/**
 * The house's key in KMS.
 *
 * @param arn what to sign with: an alias could move to another key between two calls
 */
public record KmsSigningKey(String arn, VerifyingKey key) {
  // A role that was made a moment ago may take this long to reach KMS.
  private static final int DENIED_SECONDS = 6;

  /**
   * Looks the key up now, so that a wrong or unusable key stops the function at start-up, and so
   * the deploy. An outage does not: the key is then looked up again on each use until KMS answers.
   */
  public static Supplier<KmsSigningKey> lookUp(Aws aws, Settings settings) {
    String name = settings.required(Settings.SIGNING_KEY);
    try {
      KmsSigningKey key =
          Aws.call(UnavailableException.Source.KMS, () -> fetchAtStartUp(aws, name));
      return () -> key;
    } catch (UnavailableException outage) {
      return new Lazy<>(() -> Aws.call(UnavailableException.Source.KMS, () -> fetch(aws, name)));
    }
  }

  private static KmsSigningKey fetchAtStartUp(Aws aws, String name) {
    for (int waited = 0; ; waited++) {
      try {
        return fetch(aws, name);
      } catch (DisabledException | KmsInvalidStateException e) {
        throw new SetupException(
            Settings.SIGNING_KEY + " names a key that is disabled, or is about to be deleted.");
      } catch (KmsException e) {
        if (!"AccessDeniedException".equals(e.awsErrorDetails().errorCode())) {
          throw e;
        }
        if (waited == DENIED_SECONDS) {
          throw new SetupException(
              Settings.SIGNING_KEY
                  + " names a key that this role may not use. Allow it kms:GetPublicKey in the"
                  + " key's policy.");
        }
        LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      }
    }
  }

  private static KmsSigningKey fetch(Aws aws, String name) {
    String wrongKind =
        Settings.SIGNING_KEY + " must name a secp256k1 signing key (ECC_SECG_P256K1).";
    GetPublicKeyResponse found;
    try {
      found = aws.kms().getPublicKey(request -> request.keyId(name));
    } catch (NotFoundException | InvalidArnException e) {
      throw new SetupException(Settings.SIGNING_KEY + " names a key that KMS does not have.");
    } catch (UnsupportedOperationException symmetric) {
      throw new SetupException(wrongKind);
    }
    try {
      VerifyingKey key = VerifyingKey.fromDer(found.publicKey().asByteArray());
      if (key.isSecp256k1()) {
        return new KmsSigningKey(found.keyId(), key);
      }
    } catch (InvalidFieldException notEcdsa) {
      throw new SetupException(wrongKind);
    }
    throw new SetupException(wrongKind);
  }
}
