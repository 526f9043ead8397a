package dev.fairdraw.platform.store;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Secret;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.reading.RoundReader;
import dev.fairdraw.json.internal.reading.RoundWriter;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A game in a stored format, which DynamoDB and the embedded store share. Released items must open
 * for ever, so any change here needs a new format number.
 *
 * @param receipt what the player's receipt fixes, as JSON: the signed fields, and any {@code
 *     closesAt} and number of a list's {@code parts}, and a registered game's {@code enrolment}
 * @param sealed the secret's ciphertext in base64, until the game ends
 * @param secret the secret in hex, once it is public
 * @param progress a series' last slip and latest plays, or a registered game's proof, as JSON
 */
public record Item(
    String gameId,
    long format,
    String status,
    String receipt,
    String requestHash,
    @Nullable String sealed,
    @Nullable String secret,
    Map<Integer, String> seeds,
    @Nullable String beaconSignature,
    @Nullable String progress) {
  /** The newest format that this release can read. */
  public static final long LATEST = 6;

  static final long WITH_PROGRESS = 3;
  static final long WITH_RAFFLE = 4;
  static final long WITH_PRIZES = 5;
  static final long REGISTERED = 6;

  /** Whether a format's items have {@code progress}, and so no seeds. */
  public static boolean hasProgress(long format) {
    return format == WITH_PROGRESS || format == REGISTERED;
  }

  static Item of(
      Game game,
      Map<String, Object> unsigned,
      Map<Integer, String> seeds,
      @Nullable String beaconSignature,
      @Nullable String progress) {
    Game.State state = game.state();
    Secret secret = state.known();
    Map<String, Object> receipt = RoundWriter.receipt(game.receipt());
    receipt.putAll(unsigned);
    return new Item(
        game.id(),
        game.format(),
        game.status().toString(),
        // Escaped, the longest prizes would take an item past DynamoDB's 400 KB.
        game.format() < WITH_PRIZES ? Json.write(receipt) : Json.writeCompact(receipt),
        game.requestHash(),
        state instanceof Game.Sealed sealed ? sealed.ciphertext() : null,
        secret == null ? null : HexFormat.of().formatHex(secret.expose()),
        seeds,
        beaconSignature,
        progress);
  }

  /** Stands for an item of which only the id and the format can be read. */
  public static Item ofOtherFormat(String gameId, long format) {
    return new Item(gameId, format, "", "", "", null, null, Map.of(), null, null);
  }

  public Game toGame() {
    if (format > LATEST) {
      throw new UnavailableException(
          UnavailableException.Source.OTHER,
          "Game "
              + gameId
              + " is stored in format "
              + format
              + ", which needs a newer release of Fairdraw. It was left untouched.");
    }
    try {
      Game game = Game.of(this, RoundReader.readStored(receipt));
      if (game.id().equals(gameId)
          && game.format() == format
          && game.status().toString().equals(status)) {
        return game;
      }
    } catch (RuntimeException unreadable) {
      throw damaged(gameId);
    }
    throw damaged(gameId);
  }

  /** A number that is kept in {@code receipt}, though nothing signs it. */
  @Nullable Long unsigned(String name) {
    return format == 1
        ? null
        : Fields.parse(receipt, Fields.Names.EXACT).optional(name, Shapes.between(0, Limits.MAX));
  }

  /** {@code bytes} is the length of the scheme's secret once it is public. */
  Game.State state(int bytes) {
    if (secret == null) {
      return new Game.Sealed(requireNonNull(sealed));
    }

    Secret known = Secret.of(HexFormat.of().parseHex(Limits.hex("secret", secret, 2 * bytes)));
    return status.equals(Game.Status.COMMITTED.toString())
        ? new Game.Open(known)
        : new Game.Ended(known);
  }

  /**
   * Its place in the index, if it is unfinished. A damaged one goes first, where it will be seen.
   */
  public Optional<Due> due() {
    if (!status.equals(Game.Status.COMMITTED.toString())) {
      return Optional.empty();
    }
    try {
      return Optional.of(toGame().due());
    } catch (SetupException damaged) {
      return Optional.of(new Due(Due.Lane.OPTIONAL, 0, gameId));
    }
  }

  public static SetupException damaged(String gameId) {
    return new SetupException(
        "The stored item of game " + gameId + " is damaged. Restore it from a backup.");
  }

  @Override
  public String toString() {
    return "Item[" + gameId + "]";
  }
}
