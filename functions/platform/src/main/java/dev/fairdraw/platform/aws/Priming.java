package dev.fairdraw.platform.aws;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.pasted.Pasted;
import dev.fairdraw.platform.Resources;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.Item;
import dev.fairdraw.platform.store.Parts;
import dev.fairdraw.platform.store.RecordJson;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

  /**
   * A finished round under a key that nobody trusts, with its {@code secret}, its {@code format}
   * and any {@code progress}.
   */
  public static String sampleRound(Scheme scheme) {
    return Resources.text(Priming.class, "sample-" + scheme + ".json");
  }

  /** Reads one of those rounds, which loads most of the classes that any round needs. */
  public static Round readSample() {
    return Pasted.round(sampleRound(Stream.of(Scheme.values()).findFirst().orElseThrow()));
  }

  /** A scheme's sample round as a game on record. */
  public static Game sampleGame(Scheme scheme) {
    String round = sampleRound(scheme);
    Fields sample = Fields.parse(round, Fields.Names.EXACT);
    Map<Integer, String> seeds = new HashMap<>();
    sample
        .optional("playerSeeds", Shapes.listOf(Shapes::text), List.of())
        .forEach(seed -> seeds.put(seeds.size(), seed));
    return new Item(
            sample.required("gameId", Shapes::text),
            sample.required("format", Shapes::whole),
            Game.Status.COMMITTED.toString(),
            round,
            "",
            "AA==",
            null,
            seeds,
            null,
            sample.optional("progress", Shapes::text))
        .toGame()
        .endedWith(sampleSecret(scheme));
  }

  public static Secret sampleSecret(Scheme scheme) {
    return Secret.of(
        HexFormat.of()
            .parseHex(
                Fields.parse(sampleRound(scheme), Fields.Names.EXACT)
                    .required("secret", Shapes::text)));
  }

  /** Does to a game what a request does to one that it has read from the store. */
  public static void readBack(Game sample) {
    Game game = sample.toItem().toGame();
    var parts = new Parts(id -> Optional.empty());
    SignedRound round = game.wholeRound(parts);
    Verifier.trusting(Set.of()).withStore(id -> Optional.of(round)).verify(round);
    Json.write(RecordJson.record(game, parts, Optional.empty()));
  }

  /** Runs a whole pairing, on a point that is valid but no beacon: the generator of G1. */
  public static void pairing(Chain chain) {
    chain.signs(
        1,
        "97f1d3a73197d7942695638c4fa9ac0fc3688c4f9774b905a14e3a3f171bac586c55e83ff97a1aeffb3af00adb22c6bb");
  }
}
