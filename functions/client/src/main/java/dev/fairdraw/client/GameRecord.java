package dev.fairdraw.client;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.SignedRound;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A game as the service has it: a receipt at first, and a round once it has ended. */
public final class GameRecord {
  private final String json;
  private final SignedRound round;
  private final @Nullable String status;
  private final @Nullable String verifyUrl;
  private final @Nullable Long closesAt;
  private final List<Long> awaiting;
  private final boolean isNew;

  // Only the round must be there, so that a copy on a static site can be fetched and verified too.
  GameRecord(String json, SignedRound round, Fields unsigned, boolean isNew) {
    this.isNew = isNew;
    this.json = json;
    this.round = round;
    status = unsigned.ifShaped("status", Shapes::text);
    verifyUrl = unsigned.ifShaped("verifyUrl", Shapes::text);
    closesAt = unsigned.ifShaped("closesAt", Shapes::whole);
    awaiting =
        List.copyOf(
            requireNonNullElse(
                unsigned.ifShaped("awaiting", Shapes.listOf(Shapes::whole)), List.of()));
  }

  public String gameId() {
    return round.receipt().header().gameId();
  }

  /** What the record claims. Only {@link Verifier} checks it. */
  public SignedRound round() {
    return round;
  }

  /** The service's own text, to pass on to players. */
  public String toJson() {
    return json;
  }

  /** {@code committed}, {@code revealed} or {@code void}. */
  public String status() {
    return stated("status", status);
  }

  /** The link for players. */
  public String verifyUrl() {
    return stated("verifyUrl", verifyUrl);
  }

  /** From when it takes no seed or play, in Unix seconds; null if it never closes. */
  public @Nullable Long closesAt() {
    return closesAt;
  }

  /** The seats that have not sent their seed, from 0. */
  public List<Long> awaiting() {
    return awaiting;
  }

  /** Whether the service says that this very reply made the game, and found no earlier one. */
  public boolean isNew() {
    return isNew;
  }

  boolean saysEnded() {
    return status != null && !status.equals("committed");
  }

  @Nullable String verifyUrlIfAny() {
    return verifyUrl;
  }

  private String stated(String name, @Nullable String value) {
    if (value == null) {
      throw new FairdrawException("bad-reply", "The record has no " + name + ".", 0, gameId());
    }
    return value;
  }
}
