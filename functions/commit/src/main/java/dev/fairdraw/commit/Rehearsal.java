package dev.fairdraw.commit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Classic;
import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Signer;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.RoundWriter;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.aws.Priming;
import dev.fairdraw.platform.http.Events;
import dev.fairdraw.platform.http.Router;
import dev.fairdraw.platform.store.Game;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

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
      Priming.repeat(
          () -> {
            aws.muted(
                () -> {
                  callRoutes(router, sample);
                  callAws(backend, sample);
                });
            replay(sample);
          });
    }
    Priming.pairing();
  }

  private static void callRoutes(Router router, Game sample) {
    Map<String, Object> create = RoundWriter.receipt(sample.receipt());
    create
        .keySet()
        .retainAll(Set.of("scheme", "terms", "bets", "chambers", "draws", "playerHashes"));
    byte[] body = Json.write(create).getBytes(UTF_8);
    for (String route : router.routeKeys()) {
      router.handle(
          Events.of(
              route, sample.id(), Map.of("authorization", "Bearer " + OPERATOR_KEY), body, ""));
    }
  }

  private static void callAws(Backend backend, Game sample) {
    Priming.despiteOutage(() -> backend.sealer().unseal(sample.receipt().header(), "AA=="));
    Priming.despiteOutage(() -> backend.signer().sign(new byte[1]));
    Priming.despiteOutage(() -> backend.store().insert(sample));
    Priming.despiteOutage(() -> backend.store().end(sample));
  }

  private static void replay(Game sample) {
    Secret secret = ((Game.Ended) sample.state()).secret();
    if (sample.receipt() instanceof ClassicReceipt classic) {
      Classic.commit(
          classic.header(),
          classic.chambers(),
          secret,
          new Replay(classic.key(), List.of(classic.proof(), classic.signature()).iterator()));
    } else if (sample.receipt() instanceof JointReceipt joint) {
      Joint.commit(
          joint.header(),
          joint.setup(),
          secret,
          new Replay(joint.key(), List.of(joint.signature()).iterator()));
    }
    Priming.readBack(sample);
  }

  private record Replay(VerifyingKey key, Iterator<String> signatures) implements Signer {
    @Override
    public byte[] sign(byte[] message) {
      return HexFormat.of().parseHex(signatures.next());
    }
  }
}
