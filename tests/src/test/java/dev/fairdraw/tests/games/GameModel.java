package dev.fairdraw.tests.games;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A game's life as the API's documentation tells it, with no store and no cryptography. */
record GameModel(
    Plan plan,
    long closesAt,
    long revealBy,
    long beaconDue,
    Set<Integer> seeds,
    boolean hasBeacon,
    String status) {
  /**
   * What was asked for. {@code drawAt} is 0 for no beacon, and {@code closeWithin} for no closing.
   */
  record Plan(
      boolean classic, int seats, long drawAt, boolean open, long revealWithin, long closeWithin) {}

  /** The answer that a request must get, as its status or error code, and the game afterwards. */
  record Step(String answer, GameModel after) {}

  static GameModel created(Plan plan, long now) {
    long due =
        plan.drawAt() == 0 ? 0 : plan.drawAt() + Math.floorMod(1692803367 - plan.drawAt(), 3);
    return new GameModel(
        plan,
        plan.closeWithin() == 0 ? Long.MAX_VALUE : now + plan.closeWithin(),
        (due == 0 ? now : due) + plan.revealWithin(),
        due,
        Set.of(),
        false,
        "committed");
  }

  boolean ended() {
    return !status.equals("committed");
  }

  Step seed(int seat, long now) {
    if (seat >= plan.seats()) {
      return refuse("unknown-seed");
    }
    if ((ended() || now >= closesAt) && !seeds.contains(seat)) {
      return refuse(ended() ? "game-ended" : "game-closed");
    }
    return accept(
        Stream.concat(seeds.stream(), Stream.of(seat)).collect(Collectors.toSet()),
        hasBeacon,
        status);
  }

  Step beacon(boolean genuine) {
    if (beaconDue == 0 || !genuine) {
      return refuse("invalid-beacon");
    }
    return ended() && !hasBeacon ? refuse("game-ended") : accept(seeds, true, status);
  }

  Step outcome(long now, boolean relayUp) {
    return status.equals("void") ? refuse("game-ended") : withEveryInput(now, relayUp, status);
  }

  Step reveal(boolean operator, long now, boolean relayUp) {
    if (ended()) {
      return accept(seeds, hasBeacon, status);
    }
    if (!operator && !plan.open() && now < revealBy) {
      return refuse("unauthorized");
    }
    return seeds.size() < plan.seats() && now >= Math.min(closesAt, revealBy)
        ? accept(seeds, hasBeacon, "void")
        : withEveryInput(now, relayUp, "revealed");
  }

  private Step withEveryInput(long now, boolean relayUp, String next) {
    boolean fetches = beaconDue != 0 && !hasBeacon;
    if (seeds.size() < plan.seats() || (fetches && now < beaconDue)) {
      return refuse("inputs-missing");
    }
    return fetches && !relayUp ? refuse("unavailable") : accept(seeds, beaconDue != 0, next);
  }

  /** Whether a record shows this state. */
  boolean matches(JsonNode record) {
    List<Integer> awaiting =
        IntStream.range(0, plan.seats()).filter(seat -> !seeds.contains(seat)).boxed().toList();
    return record.path("status").asText().equals(status)
        && record.get("revealBy").asLong() == revealBy
        && record.path("closesAt").asLong(Long.MAX_VALUE) == closesAt
        && record.has("beaconSignature") == hasBeacon
        && record.path("awaiting").valueStream().map(JsonNode::asInt).toList().equals(awaiting);
  }

  private Step refuse(String code) {
    return new Step(code, this);
  }

  private Step accept(Set<Integer> seedsIn, boolean beaconIn, String next) {
    return new Step(
        "200", new GameModel(plan, closesAt, revealBy, beaconDue, seedsIn, beaconIn, next));
  }
}
