package dev.fairdraw.platform.aws;

import dev.fairdraw.platform.Lazy;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.AwsSessionCredentials;
import software.amazon.awssdk.auth.credentials.ContainerCredentialsProvider;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.exception.AwsServiceException;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.core.client.builder.SdkSyncClientBuilder;
import software.amazon.awssdk.core.exception.NonRetryableException;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.interceptor.Context;
import software.amazon.awssdk.core.interceptor.ExecutionAttributes;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.http.ExecutableHttpRequest;
import software.amazon.awssdk.http.HttpExecuteRequest;
import software.amazon.awssdk.http.SdkHttpClient;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.retries.api.BackoffStrategy;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.kms.KmsClient;
import software.amazon.awssdk.services.ssm.SsmClient;

/** The KMS, DynamoDB and SSM clients. */
public final class Aws {
  /** How long a call may take. */
  public enum Patience {
    /** Leaves room to answer 503 inside a request. */
    REQUEST(1000, 2500, 3, 200),
    /** For a page of a scan, on a slow link or a throttled table. */
    COMMAND(30_000, 600_000, 8, 5000);

    private final Duration silence;
    private final Duration call;
    private final int attempts;
    private final Duration longestPause;

    Patience(long silenceMillis, long callMillis, int attempts, long longestPauseMillis) {
      this.silence = Duration.ofMillis(silenceMillis);
      this.call = Duration.ofMillis(callMillis);
      this.attempts = attempts;
      this.longestPause = Duration.ofMillis(longestPauseMillis);
    }
  }

  private final Patience patience;

  private final Settings settings;

  private final Supplier<KmsClient> kms = new Lazy<>(() -> build(KmsClient.builder(), "KMS"));
  private final Supplier<DynamoDbClient> dynamoDb =
      new Lazy<>(() -> build(DynamoDbClient.builder(), "DYNAMODB"));
  private final Supplier<SsmClient> ssm = new Lazy<>(() -> build(SsmClient.builder(), "SSM"));
  private final Supplier<AwsCredentialsProvider> credentials = new Lazy<>(this::credentials);
  private final SdkHttpClient http;
  private volatile boolean muted;

  public Aws(Settings settings) {
    this(settings, Patience.REQUEST);
  }

  public Aws(Settings settings, Patience patience) {
    this.settings = settings;
    this.patience = patience;
    this.http = new Http(patience.silence);
  }

  /** For the command line, where missing credentials are no outage: trying again would not help. */
  public Aws requireCredentials() {
    region();
    try {
      credentials.get().resolveCredentials();
      return this;
    } catch (SdkException
        | IllegalStateException
        | IllegalArgumentException
        | UncheckedIOException e) {
      throw new SetupException(
          "Found no AWS credentials that work. Set AWS_PROFILE and sign in (aws sso login, or aws"
              + " login), or set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.");
    }
  }

  private Region region() {
    return Region.of(
        settings
            .optional("AWS_REGION")
            .or(() -> settings.optional("AWS_DEFAULT_REGION"))
            .orElseGet(() -> settings.required("AWS_REGION")));
  }

  public KmsClient kms() {
    return kms.get();
  }

  public DynamoDbClient dynamoDb() {
    return dynamoDb.get();
  }

  public SsmClient ssm() {
    return ssm.get();
  }

  /**
   * Turns any failure of a call into an outage. The SDK's message may quote the request, so it is
   * dropped.
   */
  public static <T> T call(UnavailableException.Source service, Supplier<T> request) {
    try {
      return request.get();
    } catch (SdkException | UncheckedIOException e) {
      String cause =
          e instanceof AwsServiceException refusal && refusal.awsErrorDetails().errorCode() != null
              ? refusal.awsErrorDetails().errorCode()
              : e.getClass().getSimpleName();
      String name = service == UnavailableException.Source.DYNAMODB ? "DynamoDB" : service.name();
      throw new UnavailableException(
          service,
          name + " refused the call or is out of reach (" + cause + "). Try again shortly.");
    }
  }

  /**
   * Runs {@code work} with every request built and signed as usual, then failed instead of sent.
   */
  public void muted(Runnable work) {
    muted = true;
    try {
      work.run();
    } finally {
      muted = false;
    }
  }

  private <B extends AwsClientBuilder<B, C> & SdkSyncClientBuilder<B, C>, C> C build(
      B builder, String service) {
    BackoffStrategy backoff =
        BackoffStrategy.exponentialDelay(Duration.ofMillis(50), patience.longestPause);
    settings
        .optional("AWS_ENDPOINT_URL_" + service)
        .or(() -> settings.optional("AWS_ENDPOINT_URL"))
        .ifPresent(
            url -> builder.endpointOverride(URI.create(Settings.httpUrl("AWS_ENDPOINT_URL", url))));
    return builder
        .region(region())
        .credentialsProvider(credentials.get())
        .httpClient(http)
        .overrideConfiguration(
            overrides ->
                overrides
                    .apiCallTimeout(patience.call)
                    .retryStrategy(
                        AwsRetryStrategy.standardRetryStrategy().toBuilder()
                            .maxAttempts(patience.attempts)
                            .backoffStrategy(backoff)
                            .throttlingBackoffStrategy(backoff)
                            .build())
                    .addExecutionInterceptor(new Mute()))
        .build();
  }

  // Lambda gives keys in variables, or under SnapStart a container endpoint. Naming the provider
  // spares a cold start the search; the default chain is for the command line.
  private AwsCredentialsProvider credentials() {
    Optional<String> id = settings.optional("AWS_ACCESS_KEY_ID");
    if (id.isPresent()) {
      String secret = settings.required("AWS_SECRET_ACCESS_KEY");
      Optional<String> token = settings.optional("AWS_SESSION_TOKEN");
      return StaticCredentialsProvider.create(
          token.isPresent()
              ? AwsSessionCredentials.create(id.get(), secret, token.get())
              : AwsBasicCredentials.create(id.get(), secret));
    }
    return settings.optional("AWS_CONTAINER_CREDENTIALS_FULL_URI").isPresent()
        ? ContainerCredentialsProvider.builder().build()
        : DefaultCredentialsProvider.builder().build();
  }

  /**
   * Reading the trust store takes a sixth of a cold start, so it overlaps with building a client.
   */
  private static final class Http implements SdkHttpClient {
    private final CompletableFuture<SdkHttpClient> client;

    Http(Duration silence) {
      client =
          CompletableFuture.supplyAsync(
              () ->
                  UrlConnectionHttpClient.builder()
                      .connectionTimeout(silence)
                      .socketTimeout(silence)
                      .build());
    }

    @Override
    public ExecutableHttpRequest prepareRequest(HttpExecuteRequest request) {
      return client.join().prepareRequest(request);
    }

    @Override
    public void close() {
      client.join().close();
    }
  }

  private final class Mute implements ExecutionInterceptor {
    @Override
    public void beforeTransmission(
        Context.BeforeTransmission context, ExecutionAttributes attributes) {
      if (muted) {
        throw NonRetryableException.create("muted");
      }
    }
  }
}
