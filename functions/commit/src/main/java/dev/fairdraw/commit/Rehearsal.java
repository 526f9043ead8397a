package dev.fairdraw.commit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Signer;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.RoundWriter;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.TrustedKeys;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.aws.Priming;
import dev.fairdraw.platform.http.Events;
import dev.fairdraw.platform.http.Router;
import dev.fairdraw.platform.store.Game;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Primes the commit function. It creates no game and draws no secret: the only real calls read an
 * id that no game can have, all others are muted, and the arithmetic replays a published sample
 * game.
 */
final class Rehearsal {
  private static final String OPERATOR_KEY = "rehearsal";

  private Rehearsal() {}

  static void run(Aws aws, Backend backend) {
    Priming.repeat(() -> backend.store().find(Priming.NO_GAME));
    var settings =
        new Settings(Map.of(Settings.OPERATOR_KEY_HASHES, Sha256.hex(OPERATOR_KEY))::get);
    Router router = CommitRoutes.router(backend, settings, line -> {});
    for (Scheme scheme : Scheme.values()) {
      Game sample = Priming.sampleGame(scheme);
      byte[] request = Json.write(requestFor(sample.receipt())).getBytes(UTF_8);
      Priming.repeat(
          () -> {
            aws.muted(
                () -> {
                  callRoutes(router, sample, request);
                  callAws(backend, sample);
                });
            replay(backend, settings, sample, request);
          });
    }
    Priming.pairing(backend.chain());
  }

  private static Map<String, Object> requestFor(Receipt receipt) {
    Map<String, Object> request = RoundWriter.receipt(receipt);
    request
        .keySet()
        .retainAll(Set.of("scheme", "terms", "bets", "chambers", "draws", "playerHashes"));
    request.put("revealWithin", receipt.header().revealBy() - receipt.header().timestamp());
    return request;
  }

  private static void callRoutes(Router router, Game sample, byte[] body) {
    router.handle(Events.scheduled(""));
    for (String route : router.routeKeys()) {
      // The readers of lists would add to every snapshot, for a route that is seldom called.
      if (route.equals(CommitRoutes.READ_LIST)) {
        continue;
      }
      router.handle(
          Events.of(
              route, sample.id(), Map.of("authorization", "Bearer " + OPERATOR_KEY), body, ""));
    }
  }

  private static void callAws(Backend backend, Game sample) {
    Priming.despiteOutage(
        () -> backend.sealer().unseal(sample.receipt().header(), "AA==", sample.secretBytes()));
    Priming.despiteOutage(() -> backend.signer().sign(new byte[1]));
    Priming.despiteOutage(() -> backend.store().insert(sample));
    Priming.despiteOutage(() -> backend.store().end(sample));
    Priming.despiteOutage(() -> backend.store().parts(List.of(Priming.NO_GAME)));
  }

  private static void replay(Backend real, Settings settings, Game sample, byte[] request) {
    Receipt receipt = sample.receipt();
    Map<String, Object> signed = RoundWriter.receipt(receipt);
    var keys =
        new Replay(
            receipt.key(),
            Stream.of("proof", "signature")
                .map(name -> (String) signed.get(name))
                .filter(Objects::nonNull)
                .iterator(),
            Priming.sampleSecret(receipt.scheme()));
    var backend = new Backend(real.store(), keys, keys, real.chain(), real.clock());
    var lives =
        new Lives(
            backend,
            settings,
            new Custody(backend, new TrustedKeys(keys::key, settings)),
            line -> {});
    lives.of(sample).rehearse(sample, keys.secret());
    CreateRequest.read(new String(request, UTF_8), lives)
        .commit(sample.id(), receipt.header().timestamp());
    Priming.readBack(sample);
  }

  /** Gives the sample's own secret and signatures again. */
  private record Replay(VerifyingKey key, Iterator<String> signatures, Secret secret)
      implements Signer, Sealer {
    @Override
    public Drawn draw(Map<String, String> context, int bytes) {
      return new Drawn(secret, "");
    }

    @Override
    public Secret unseal(Map<String, String> context, String ciphertext, int bytes) {
      return secret;
    }

    @Override
    public byte[] sign(byte[] message) {
      return HexFormat.of().parseHex(signatures.next());
    }
  }
}
