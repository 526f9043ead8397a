package dev.fairdraw.commit;

import dev.fairdraw.core.Signer;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.aws.KmsSigningKey;
import java.util.function.Supplier;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.services.kms.model.MessageType;
import software.amazon.awssdk.services.kms.model.SigningAlgorithmSpec;

/**
 * Signs with the key that KMS holds. Every message of ours fits its 4,096 bytes for raw signing.
 */
public final class KmsSigner implements Signer {
  private final Aws aws;
  private final Supplier<KmsSigningKey> signingKey;

  public KmsSigner(Aws aws, Supplier<KmsSigningKey> signingKey) {
    this.aws = aws;
    this.signingKey = signingKey;
  }

  @Override
  public VerifyingKey key() {
    return signingKey.get().key();
  }

  @Override
  public byte[] sign(byte[] message) {
    String arn = signingKey.get().arn();
    return Aws.call(
            UnavailableException.Source.KMS,
            () ->
                aws.kms()
                    .sign(
                        request ->
                            request
                                .keyId(arn)
                                .message(SdkBytes.fromByteArray(message))
                                .messageType(MessageType.RAW)
                                .signingAlgorithm(SigningAlgorithmSpec.ECDSA_SHA_256)))
        .signature()
        .asByteArray();
  }
}
