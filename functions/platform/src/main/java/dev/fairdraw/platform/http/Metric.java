package dev.fairdraw.platform.http;

/** What the functions count in CloudWatch. Each prints as its name there. */
public enum Metric {
  GAMES_CREATED("GamesCreated"),
  GAMES_REVEALED("GamesRevealed"),
  GAMES_VOIDED("GamesVoided"),
  FAILED_VERDICTS("FailedVerdicts"),
  KMS_REFUSALS("KmsRefusals"),
  DYNAMODB_REFUSALS("DynamoDbRefusals"),
  SSM_REFUSALS("SsmRefusals"),
  /** How late the latest game is that a sweep failed to end, or did not reach. */
  SWEEP_LAG("SweepLagSeconds");

  private final String cloudWatchName;

  Metric(String cloudWatchName) {
    this.cloudWatchName = cloudWatchName;
  }

  @Override
  public String toString() {
    return cloudWatchName;
  }
}
