package dev.fairdraw.platform.aws;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.ClassicRound;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.RoundReader;
import dev.fairdraw.platform.Resources;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.Item;
import dev.fairdraw.platform.store.RecordJson;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.crac.Context;
import org.crac.Core;
import org.crac.Resource;

/** Work to do before SnapStart's snapshot, so that no user waits for classes to load. */
public final class Priming implements Resource {
  /** No game can have this id, so it is safe to ask the real table for it. */
  public static final String NO_GAME = "-priming";

  private final Runnable work;

  private Priming(Runnable work) {
    this.work = work;
  }

  /** The runtime holds it weakly, so the caller must keep the result. */
  public static Priming register(Runnable work) {
    var priming = new Priming(work);
    Core.getGlobalContext().register(priming);
    return priming;
  }

  @Override
  public void beforeCheckpoint(Context<? extends Resource> context) {
    try {
      work.run();
    } catch (SetupException wrong) {
      // The runtime reports only that a hook failed, and not why.
      System.err.println(wrong.getMessage());
      throw wrong;
    }
  }

  @Override
  public void afterRestore(Context<? extends Resource> context) {}

  /** Start-up goes on through an outage; the requests that meet it will report it. */
  public static void despiteOutage(Runnable step) {
    try {
      step.run();
    } catch (UnavailableException outage) {
      // Nothing was cached, so the first request that needs this step repeats it.
    }
  }

  /** Runs a step often enough to warm it, or until it meets an outage. */
  public static void repeat(Runnable call) {
    despiteOutage(() -> IntStream.range(0, 20).forEach(i -> call.run()));
  }

  /** The text of a finished round under a key that nobody trusts. */
  public static String sampleRound(Scheme scheme) {
    return Resources.text(Priming.class, "sample-" + scheme + ".json");
  }

  /** That round as a game on record. */
  public static Game sampleGame(Scheme scheme) {
    Round round = RoundReader.read(sampleRound(scheme));
    if (round instanceof JointRound joint) {
      return ended(joint, requireNonNull(joint.reveal().houseSeed()), joint.reveal().playerSeeds());
    }
    ClassicRound classic = (ClassicRound) round;
    return ended(classic, classic.reveal().seed() + classic.reveal().salt(), Map.of());
  }

  private static Game ended(SignedRound round, String secret, Map<Integer, String> seeds) {
    return new Game(
        round.receipt(),
        "",
        new Game.Ended(Secret.of(HexFormat.of().parseHex(secret))),
        seeds,
        null);
  }

  /** Does to a game what a request does to one that it has read from the store. */
  public static void readBack(Game sample) {
    Game game = Item.of(sample).toGame();
    SignedRound round = game.publicRound();
    Verifier.trusting(Set.of()).withStore(id -> Optional.of(round)).verify(round);
    Json.write(RecordJson.record(game, Optional.empty()));
  }

  /** Runs a whole pairing, on a point that is valid but no beacon: the generator of G1. */
  public static void pairing() {
    Chain.QUICKNET.signs(
        1,
        "97f1d3a73197d7942695638c4fa9ac0fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb");
  }
}
