package dev.fairdraw.commit;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Signer;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.aws.KmsSigningKey;
import dev.fairdraw.platform.store.DynamoGameStore;
import dev.fairdraw.platform.store.GameStore;
import java.time.Clock;

/** Everything outside the process that a game's life depends on. */
public record Backend(GameStore store, Signer signer, Sealer sealer, Chain chain, Clock clock) {
  /**
   * On KMS and DynamoDB. A missing or wrong setting throws a {@link SetupException} that names it.
   */
  public static Backend onAws(Aws aws, Settings settings, Chain chain, Clock clock) {
    String table = settings.required(Settings.TABLE);
    String sealingKey = settings.required(Settings.SEALING_KEY);
    return new Backend(
        new DynamoGameStore(aws::dynamoDb, table),
        new KmsSigner(aws, KmsSigningKey.lookUp(aws, settings)),
        new KmsSealer(aws, sealingKey),
        chain,
        clock);
  }

  long now() {
    return clock.instant().getEpochSecond();
  }
}
