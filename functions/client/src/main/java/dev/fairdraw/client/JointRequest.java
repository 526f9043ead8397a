package dev.fairdraw.client;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.reading.DrawJson;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A request for a joint game. It needs players, a beacon, or both. */
public final class JointRequest extends CreateRequest<JointRequest> {
  private static final String NEVER = "never";

  public JointRequest(List<? extends Draw> draws) {
    this(
        Json.object("scheme", Scheme.JOINT, "draws", draws.stream().map(DrawJson::write).toList()));
  }

  private JointRequest(Map<String, Object> fields) {
    super(fields);
  }

  /** The hash of each seat's seed, in seat order. */
  public JointRequest playerHashes(List<String> hashes) {
    return with("playerHashes", List.copyOf(hashes));
  }

  /** Adds the first beacon from this time on. */
  public JointRequest drawAt(Instant time) {
    return with("drawAt", time.getEpochSecond());
  }

  /** Instead of {@link #drawAt}: this long after creation. */
  public JointRequest drawIn(Duration time) {
    return with("drawIn", time.toSeconds());
  }

  /** Puts the house's seed in the receipt, so that anyone can finish the game from its beacon. */
  public JointRequest open() {
    return with("open", true);
  }

  /** Puts an open game in the public register, where anyone can find it and its record. */
  public JointRequest register() {
    return with("register", true);
  }

  /**
   * For the operator: whom the register names. The game's id must begin with that name and a
   * hyphen.
   */
  public JointRequest organiser(String name) {
    return with("organiser", name);
  }

  /**
   * From creation until no seed is taken. With players it is half of {@code revealWithin} by
   * default. With players and a beacon there is no default: give this, or {@link #neverClosing}.
   */
  public JointRequest closeWithin(Duration time) {
    return with("closeWithin", time.toSeconds());
  }

  /**
   * Takes seeds until the end, so the last seat can start a hand just before it may force the
   * reveal.
   */
  public JointRequest neverClosing() {
    return with("closeWithin", NEVER);
  }

  @Override
  Map<String, Object> body() {
    Map<String, Object> body = new LinkedHashMap<>(fields);
    if (body.containsKey("closeWithin")
        || body.getOrDefault("playerHashes", List.of()).equals(List.of())) {
      body.remove("closeWithin", NEVER);
      return body;
    }
    if (body.containsKey("drawAt") || body.containsKey("drawIn")) {
      throw FairdrawException.invalid(
          new InvalidFieldException(
              "closeWithin",
              "is needed in a game with players and a beacon. Close it before the beacon is due, or"
                  + " call neverClosing"));
    }
    long revealWithin =
        (Long) body.getOrDefault("revealWithin", ReceiptCheck.DEFAULT_REVEAL_WITHIN);
    if (revealWithin > 1) {
      body.put("closeWithin", revealWithin - revealWithin / 2);
    }
    return body;
  }

  @Override
  void requireOwnFields(ReceiptCheck check) {
    Fields asked = check.asked();
    var round = (JointRound) check.record().round();
    JointSetup setup = round.receipt().setup();
    long timestamp = check.header().timestamp();
    check.same("draws", asked.required("draws", DrawJson.draws(Fields.Names.EXACT)), setup.draws());
    check.same(
        "playerHashes",
        asked.optional("playerHashes", Shapes.listOf(Shapes::hex), List.of()),
        setup.playerHashes());
    check.same("beaconRound", beaconRound(asked, timestamp), setup.beaconRound());

    // Nothing signs the status, so a game has ended only if its verdict says so too.
    boolean ended = check.verdict().kind() != Verdict.Kind.PENDING && check.record().saysEnded();
    check.same(
        "houseSeed",
        ended || asked.optional("open", Shapes::bool, false),
        round.reveal().houseSeed() != null);
    check.requireDeadlines(
        setup.hasBeacon() ? Chain.dueAt(setup.beaconRound()) : timestamp,
        asked.optional("closeWithin", Shapes::whole));
  }

  private static long beaconRound(Fields asked, long timestamp) {
    if (asked.has("drawIn")) {
      return Chain.firstRoundFrom(timestamp + asked.required("drawIn", Shapes::whole));
    }
    return asked.has("drawAt") ? Chain.firstRoundFrom(asked.required("drawAt", Shapes::whole)) : 0;
  }

  @Override
  JointRequest of(Map<String, Object> changed) {
    return new JointRequest(changed);
  }
}
