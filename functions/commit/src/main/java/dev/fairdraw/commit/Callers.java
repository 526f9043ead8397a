package dev.fairdraw.commit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.reading.Organiser;
import dev.fairdraw.platform.KeyLists;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.http.Request;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Tells by its key's hash whether a request is the operator's or an organiser's. */
final class Callers {
  private static final String SCHEME = "Bearer ";
  private static final int MOST_ORGANISERS = 40;

  private final KeyLists lists;
  private final Supplier<List<String>> organisers;

  /** With the organisers that the settings list. */
  Callers(Settings settings) {
    this(settings, listed(settings));
  }

  /** {@code organisers} gives each {@code name:hash}. */
  Callers(Settings settings, Supplier<List<String>> organisers) {
    this.organisers = organisers;
    lists = settings.keys();
    settings.list(Settings.OPERATOR_KEY_HASHES).forEach(Callers::parse);
  }

  private static Supplier<List<String>> listed(Settings settings) {
    List<String> entries = settings.list(Settings.ORGANISERS);
    if (entries.size() > MOST_ORGANISERS
        || !entries.stream()
            .allMatch(entry -> entry.matches(Organiser.NAME + ":[0-9a-fA-F]{64}"))) {
      throw new SetupException(
          Settings.ORGANISERS
              + " must list up to forty of NAME:HASH, as keygen --organiser prints them.");
    }
    return () -> entries;
  }

  // The entry stays out of the message: the likeliest mistake is to give the key itself.
  private static byte[] parse(String hash) {
    if (!hash.matches("[0-9a-fA-F]{64}")) {
      throw new SetupException(
          Settings.OPERATOR_KEY_HASHES
              + " must list SHA-256 hashes of 64 hex digits, as keygen prints them.");
    }
    return HexFormat.of().parseHex(hash);
  }

  /** Whether it is the operator's. An organiser's is refused. */
  boolean admitOperator(Request request) {
    if (isOperator(request)) {
      return true;
    }
    if (organiser(request).isPresent()) {
      throw new RefusedException(
          RefusedException.Code.FORBIDDEN,
          "This needs the operator's key. An organiser's can only read lists and create open"
              + " games.");
    }
    return false;
  }

  void requireOperator(Request request) {
    if (!admitOperator(request)) {
      throw unauthorized("operator key");
    }
  }

  /** The organiser who sent it, or empty if the operator did. Anyone else is refused. */
  Optional<Organiser> requireKey(Request request) {
    // The operator comes first: their key may look like an organiser's, and must not need that
    // list.
    if (isOperator(request)) {
      return Optional.empty();
    }
    return Optional.of(
        organiser(request).orElseThrow(() -> unauthorized("operator key or organiser's key")));
  }

  private boolean isOperator(Request request) {
    Optional<byte[]> hash = key(request).map(key -> Sha256.of(key.getBytes(UTF_8)));
    return hash.isPresent()
        && lists.operatorKeyHashes().stream()
            .map(Callers::parse)
            .anyMatch(known -> MessageDigest.isEqual(known, hash.get()));
  }

  private Optional<Organiser> organiser(Request request) {
    String key = key(request).orElse("");
    Optional<Organiser> known = Organiser.namedIn(key).filter(named -> isListed(named, key));
    known.ifPresent(organiser -> request.log().organiser(organiser.name()));
    return known;
  }

  // Whole entries are compared, so a malformed one in the parameter admits nobody and stops nobody.
  private boolean isListed(Organiser organiser, String key) {
    byte[] entry =
        (organiser.name() + ":" + HexFormat.of().formatHex(Sha256.of(key.getBytes(UTF_8))))
            .getBytes(UTF_8);
    return organisers.get().stream()
        .anyMatch(
            known -> MessageDigest.isEqual(known.toLowerCase(Locale.ROOT).getBytes(UTF_8), entry));
  }

  private static Optional<String> key(Request request) {
    String authorization = request.header("authorization").strip();
    return authorization.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
        ? Optional.of(authorization.substring(SCHEME.length()).strip())
        : Optional.empty();
  }

  private static RefusedException unauthorized(String key) {
    return new RefusedException(
        RefusedException.Code.UNAUTHORIZED,
        "This needs a valid " + key + ", sent as Authorization: Bearer <key>.");
  }
}
