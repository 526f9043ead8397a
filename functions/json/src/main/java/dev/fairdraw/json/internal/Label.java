package dev.fairdraw.json.internal;

import dev.fairdraw.core.Limits;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column's heading or a dialog's label, and the field that it stands for. JSON gets none of these
 * other names: there an unknown field is ignored, and a released round keeps its verdict.
 *
 * @param field a round's field, or {@code mines}, {@code rows} or {@code segments}
 * @param pair which seed pair it is about: {@code active}, {@code previous}, {@code next}, or empty
 *     if unsaid
 */
public record Label(String field, String pair) {
  private static final int LONGEST = 48;
  private static final Pattern NOISE = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern PAIR =
      Pattern.compile("(?:(active|current)|previous|last)(.*(?:seed|nonce).*)");

  // Each field's own name, and after it any others.
  private static final String NAMES =
      """
      serverSeed unhashedserverseed serverseedunhashed revealedserverseed serverseedrevealed,
      serverSeedHash hashedserverseed serverseedhashed serverseedsha256 serverseedsha256hash
        serverseedhashsha256 hashofserverseed hashoftheserverseed serverhash hashedseed hashedserverseedsha256,
      clientSeed playerseed userseed yourseed yourclientseed, nonce, game gametype gamename, type,
      result outcome roll rolled rollresult diceroll gameresult finalresult diceresult
        betresult rollednumber yourroll yourolled winningnumber,
      count, of, mines minecount minescount numberofmines, rows numberofrows, segments,
      chambers revolverchambers revolversize, alpha alphainputmessage alpharawtimestampebets,
      publicKey publickeypem, alphaHex, proof, seed, salt, seedHash, seedHashAlgorithm, beta, bulletIndex,
      bulletIndexHash, version, gameId, scheme, timestamp, revealBy, terms, bets, keyId, signature, draws,
      houseHash, houseSeed, playerHashes, playerSeeds, beaconRound, beaconSignature, results, winners,
      spares, slipKey, playCount, head, slip, plays, shown\
      """;

  private static final Map<String, String> FIELDS = new HashMap<>();

  static {
    for (String entry : NAMES.split(",", -1)) {
      String[] names = entry.strip().split("\\s+", -1);
      Stream.of(names).forEach(name -> FIELDS.put(fold(name), names[0]));
    }
  }

  private static String fold(String text) {
    return NOISE.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** Null for any other text, such as "Next server seed". */
  public static @Nullable Label of(String text) {
    String folded = text.length() > LONGEST ? "" : fold(text);
    Matcher pair = PAIR.matcher(folded);
    boolean paired = pair.matches();
    String field = FIELDS.get(paired ? pair.group(2) : folded);
    return field == null
        ? null
        : new Label(field, !paired ? "" : pair.group(1) == null ? "previous" : "active");
  }

  /** Whether a header comes near the top, and before any JSON, which may list names as one does. */
  public static boolean isTable(String text) {
    return text.substring(0, Math.min(text.length(), 1 << 16))
        .lines()
        .takeWhile(line -> !Text.startsAsJson(Limits.trim(line)))
        .anyMatch(line -> separatorOf(line) != 0);
  }

  /** The separator by which this line is a table's header, with three known headings; or 0. */
  public static char separatorOf(String line) {
    // Python's debugger prints a line of source that lists such names.
    if (line.length() <= 1 << 13 && !line.contains(" = ")) {
      for (char separator : "\t;,|".toCharArray()) {
        if (line.indexOf(separator) >= 0
            && Stream.of(line.split("\\" + separator, -1)).filter(cell -> of(cell) != null).count()
                >= 3) {
          return separator;
        }
      }
    }
    return 0;
  }
}
