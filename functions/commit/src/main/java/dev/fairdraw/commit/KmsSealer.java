package dev.fairdraw.commit;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.Secret;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.aws.Aws;
import java.util.Base64;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.services.kms.model.GenerateDataKeyResponse;

/**
 * Secrets from KMS, so that no random state lives in a snapshot and CloudTrail records each look.
 */
public final class KmsSealer implements Sealer {
  private final Aws aws;
  private final String key;

  public KmsSealer(Aws aws, String key) {
    this.aws = aws;
    this.key = key;
  }

  @Override
  public Drawn draw(Header game, int bytes) {
    GenerateDataKeyResponse drawn =
        Aws.call(
            UnavailableException.Source.KMS,
            () ->
                aws.kms()
                    .generateDataKey(
                        request ->
                            request
                                .keyId(key)
                                .numberOfBytes(bytes)
                                .encryptionContext(Sealer.context(game))));
    return new Drawn(
        Secret.of(drawn.plaintext().asByteArray()),
        Base64.getEncoder().encodeToString(drawn.ciphertextBlob().asByteArray()));
  }

  @Override
  public Secret unseal(Header game, String ciphertext) {
    SdkBytes blob = SdkBytes.fromByteArray(Base64.getDecoder().decode(ciphertext));
    return Secret.of(
        Aws.call(
                UnavailableException.Source.KMS,
                () ->
                    aws.kms()
                        .decrypt(
                            request ->
                                request
                                    .keyId(key)
                                    .ciphertextBlob(blob)
                                    .encryptionContext(Sealer.context(game))))
            .plaintext()
            .asByteArray());
  }
}
