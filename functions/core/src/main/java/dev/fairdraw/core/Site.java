package dev.fairdraw.core;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Another site whose formulas are known. Each prints as its name in the protocol. */
public enum Site {
  STAKE,
  PRIMEDICE,
  JUSTDICE,
  BITSLER,
  WOLFBET,
  DUCKDICE,
  FREEBITCOIN,
  BCGAME,
  DUEL,
  BUSTABIT,
  GAMDOM;

  private static final Map<String, Site> BY_NAME =
      Stream.of(values()).collect(Collectors.toMap(Site::toString, site -> site));

  /** As people write it, such as {@code BC.Game} or {@code stake.us}. */
  public static Optional<Site> named(String written) {
    if (written.length() > 64 || BY_NAME.containsKey(written)) {
      return Optional.ofNullable(BY_NAME.get(written));
    }
    return Optional.ofNullable(
        BY_NAME.get(
            Limits.trim(written)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.(com|us)$", "")
                .replaceAll("[ .-]", "")));
  }

  /** Its games of a server seed, a client seed and a nonce. */
  public List<CasinoDraw.Kind> games() {
    return this == STAKE ? List.of(CasinoDraw.Kind.values()) : SiteFormulas.gamesOf(this);
  }

  /** The names of its crash games. */
  public List<String> crashGames() {
    return CrashFormulas.gamesOf(this);
  }

  /**
   * How many decimal places it shows of a roll or a multiplier, whose smallest unit a result
   * counts.
   */
  public int places(CasinoDraw.Kind game) {
    return SiteFormulas.of(this, game)
        .map(SiteFormulas.Row::places)
        .orElse(game == CasinoDraw.Kind.DICE || game == CasinoDraw.Kind.LIMBO ? 2 : 0);
  }

  /** Whether it uses the bytes that a server seed's hex stands for, and not its text. */
  public boolean hasRawSeeds() {
    return this == DUEL;
  }

  /** The hash that it publishes of a server seed; empty if that cannot be one of its seeds. */
  public Optional<String> hashOf(String serverSeed) {
    return hasRawSeeds()
        ? SiteFormulas.raw(serverSeed).map(bytes -> Hex.of(Sha256.of(bytes)))
        : Optional.of(Sha256.hex(serverSeed));
  }

  /** The refusal of any game but its own. */
  public InvalidFieldException hasNoSuchGame() {
    String bets = games().stream().map(String::valueOf).collect(joining(", "));
    String crash = String.join(", ", crashGames());
    return new InvalidFieldException(
        "game",
        "is none that can be checked for "
            + this
            + ", which has"
            + (bets.isEmpty() ? "" : " " + bets + " by serverSeed")
            + (bets.isEmpty() || crash.isEmpty() ? "" : ", and")
            + (crash.isEmpty() ? "" : " " + crash + " by gameHash"));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
