package dev.fairdraw.verify;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.SignatureCheck;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.platform.NativeBls;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.TrustedKeys;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.aws.KeyParameter;
import dev.fairdraw.platform.aws.KmsSigningKey;
import dev.fairdraw.platform.aws.Priming;
import dev.fairdraw.platform.http.ApiFunction;
import dev.fairdraw.platform.http.Events;
import dev.fairdraw.platform.http.Gzip;
import dev.fairdraw.platform.http.LogEntry;
import dev.fairdraw.platform.http.Router;
import dev.fairdraw.platform.store.DynamoGameStore;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.GameReader;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The verify function. */
public final class VerifyHandler extends ApiFunction {
  /** What Lambda calls. */
  public VerifyHandler() {
    this(Settings.fromEnvironment(), Chain.QUICKNET, Clock.systemUTC(), System.out::println);
  }

  /**
   * On KMS and DynamoDB. A missing or wrong setting throws a {@link SetupException} that names it.
   */
  public VerifyHandler(Settings settings, Chain chain, Clock clock, Consumer<String> log) {
    super(onAws(settings, NativeBls.logged(chain, log), clock, log));
  }

  /** On any store and key. */
  public VerifyHandler(
      GameReader games,
      Supplier<VerifyingKey> active,
      Chain chain,
      Settings settings,
      Consumer<String> log) {
    super(
        new Wiring(
            VerifyRoutes.router(
                games,
                new TrustedKeys(active, settings),
                chain,
                Clock.systemUTC(),
                signatures(log),
                settings,
                log),
            null));
  }

  private static SignatureCheck signatures(Consumer<String> log) {
    NativeEcdsa.whyPortable()
        .ifPresent(
            why ->
                log.accept(
                    LogEntry.warning(
                        "Signatures are checked by the slower Bouncy Castle, since libsecp256k1 did"
                            + " not load: "
                            + why)));
    return NativeEcdsa.orPortable();
  }

  private static Wiring onAws(Settings settings, Chain chain, Clock clock, Consumer<String> log) {
    String table = settings.required(Settings.TABLE);
    // Starting the SDK keeps one core busy; the other meanwhile loads what every verdict needs.
    CompletableFuture<SignatureCheck> loading =
        CompletableFuture.supplyAsync(
            () -> {
              var unused = Priming.readSample();
              return signatures(log);
            });
    var aws = new Aws(settings);
    Supplier<KmsSigningKey> active = KmsSigningKey.lookUp(aws, settings);
    var games = new DynamoGameStore(aws::dynamoDb, table);
    var keys =
        new TrustedKeys(
            () -> active.get().key(), KeyParameter.followLater(aws, settings, clock, log));
    SignatureCheck signatures = loading.join();
    Router router = VerifyRoutes.router(games, keys, chain, clock, signatures, settings, log);
    return new Wiring(
        router, Priming.register(() -> prime(games, keys, chain, signatures, settings)));
  }

  // The routes run apart from the real ones, on a sample game and with its key, and log nothing.
  private static void prime(
      GameReader games,
      TrustedKeys keys,
      Chain chain,
      SignatureCheck signatures,
      Settings settings) {
    Priming.repeat(() -> games.find(Priming.NO_GAME));
    Priming.despiteOutage(() -> games.parts(List.of(Priming.NO_GAME)));
    for (Scheme scheme : Scheme.values()) {
      Game sample = Priming.sampleGame(scheme);
      byte[] body = Priming.sampleRound(scheme).getBytes(UTF_8);
      Router router =
          VerifyRoutes.router(
              id -> Optional.of(sample.toItem().toGame()),
              new TrustedKeys(sample.receipt()::key, settings),
              chain,
              Clock.systemUTC(),
              signatures,
              settings,
              line -> {});
      Priming.repeat(
          () ->
              router
                  .routeKeys()
                  .forEach(
                      route ->
                          router.handle(
                              Events.of(
                                  route,
                                  sample.id(),
                                  Map.of("accept-encoding", "gzip"),
                                  body,
                                  ""))));
    }
    Priming.pairing(chain);
    // Last, since only the page of the latest keys stays compressed.
    Priming.despiteOutage(() -> Gzip.asAccepted(Site.verifierPage(keys.json()).response(), "gzip"));
  }
}
