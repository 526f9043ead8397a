package dev.fairdraw.commit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Secret;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.aws.Aws;
import java.util.Base64;
import java.util.Map;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.services.kms.model.GenerateDataKeyResponse;

/**
 * Secrets from KMS, so that no random state lives in a snapshot and CloudTrail records each look.
 */
public final class KmsSealer implements Sealer {
  private static final int SHORT_KEY_BYTES = 32;

  private final Aws aws;
  private final String key;

  public KmsSealer(Aws aws, String key) {
    this.aws = aws;
    this.key = key;
  }

  @Override
  public Drawn draw(Map<String, String> context, int bytes) {
    GenerateDataKeyResponse drawn =
        Aws.call(
            UnavailableException.Source.KMS,
            () ->
                aws.kms()
                    .generateDataKey(
                        request ->
                            request.keyId(key).numberOfBytes(bytes).encryptionContext(context)));
    return new Drawn(
        secret(drawn.plaintext(), bytes),
        Base64.getEncoder().encodeToString(drawn.ciphertextBlob().asByteArray()));
  }

  @Override
  public Secret unseal(Map<String, String> context, String ciphertext, int bytes) {
    SdkBytes blob = SdkBytes.fromByteArray(Base64.getDecoder().decode(ciphertext));
    return secret(
        Aws.call(
                UnavailableException.Source.KMS,
                () ->
                    aws.kms()
                        .decrypt(
                            request ->
                                request.keyId(key).ciphertextBlob(blob).encryptionContext(context)))
            .plaintext(),
        bytes);
  }

  /** AWS gives the length that was asked for. LocalStack gives 32 bytes whatever is asked. */
  private static Secret secret(SdkBytes dataKey, int bytes) {
    byte[] given = dataKey.asByteArray();
    if (given.length == bytes) {
      return Secret.of(given);
    }
    if (given.length != SHORT_KEY_BYTES || bytes < SHORT_KEY_BYTES) {
      throw new SetupException(
          "The key in "
              + Settings.SEALING_KEY
              + " gave "
              + given.length
              + " bytes for a secret of "
              + bytes
              + ". Check that the endpoint is AWS KMS or LocalStack 4.14, and that the stored game"
              + " was not altered.");
    }
    var hkdf = new HKDFBytesGenerator(SHA256Digest.newInstance());
    hkdf.init(new HKDFParameters(given, null, ("fairdraw/1 secret " + bytes).getBytes(UTF_8)));
    byte[] expanded = new byte[bytes];
    hkdf.generateBytes(expanded, 0, bytes);
    return Secret.of(expanded);
  }
}
