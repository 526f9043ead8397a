package dev.fairdraw.cli.commands;

import dev.fairdraw.local.data.DataFolder;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.store.DynamoGameStore;
import dev.fairdraw.platform.store.GameStore;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the games are: a folder or AWS, never both. */
final class StoreOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "The folder of the embedded store and keys (default: ./" + DataFolder.DEFAULT + ").")
  private @Nullable Path data;

  @Option(
      names = "--aws",
      description = "Use KMS and DynamoDB, configured by the functions' variables.")
  private boolean aws;

  boolean onAws() {
    if (aws && data != null) {
      throw new SetupException("Give --data or --aws, not both.");
    }
    return aws;
  }

  /** The table on AWS, for a command that reads all of it over whatever link its user has. */
  static GameStore table(Settings settings) {
    String table = settings.required(Settings.TABLE);
    return new DynamoGameStore(
        new Aws(settings, Aws.Patience.COMMAND).requireCredentials()::dynamoDb, table);
  }

  Path folder() {
    return data == null ? Path.of(DataFolder.DEFAULT) : data;
  }
}
