package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.CasinoDraw;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What sites call each field. A name means the same in JSON, in a table and in a dialog. */
public final class Vocabulary {
  /** A name that is one game's {@code count} or {@code of}, and means nothing in any other. */
  public record Size(String game, String field) {}

  public static final Map<String, Size> SIZES =
      Map.of(
          "mines", new Size("mines", "count"),
          "rows", new Size("plinko", "count"),
          "segments", new Size("wheel", "of"));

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
      spares, slipKey, playCount, head, slip, plays, shown, site, gameHash, gameNumber, chainEnd,
      crashPoint bustedat\
      """;

  private static final Map<String, String> FIELDS = new HashMap<>();

  static {
    for (String entry : NAMES.split(",", -1)) {
      String[] names = entry.strip().split("\\s+", -1);
      for (String name : names) {
        FIELDS.put(name.toLowerCase(Locale.ROOT), names[0]);
      }
    }
  }

  private static final int LONGEST = 64;
  private static final Pattern NO_LETTER = Pattern.compile("[^A-Za-z]");
  private static final Pattern LIKE_A_RESULT =
      Pattern.compile(
          "(result|outcome|multiplier|payout|winner|^spare|^roll|^slot|^pocket|^drawn|^winningnumber"
              + "|^mineposition|^bulletindex|crashpoint|bustedat)(value|number|amount|index|x)?s?$");

  private Vocabulary() {}

  /** For a name in lower case with no separators: its field, one of {@link #SIZES}, or empty. */
  public static String fieldOf(String folded) {
    return FIELDS.getOrDefault(folded, "");
  }

  /** The draw of a game whose name is in lower case. These three are dealt from an endless deck. */
  public static Optional<CasinoDraw.Kind> drawOf(String game) {
    return CasinoDraw.Kind.named(
        List.of("baccarat", "blackjack", "hilo").contains(game) ? "cards" : game);
  }

  /** As {@link #fieldOf}, in a bet's JSON. There {@code outcome} is too often a flag for a win. */
  static String fieldInJson(String folded) {
    return folded.equals("outcome") ? "" : fieldOf(folded);
  }

  /** A bet has only one hash, so a classic round's name for another is that one too. */
  public static String inABet(String field) {
    return field.equals("seedHash") ? "serverSeedHash" : field;
  }

  /** Whether a reader might take what stands under this name for the game's result. */
  public static boolean isLikeAResult(String name) {
    int remark = name.indexOf('(');
    return name.length() <= LONGEST
        && (isResultWord(name) || (remark > 0 && isResultWord(name.substring(0, remark))));
  }

  private static boolean isResultWord(String name) {
    String letters = NO_LETTER.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    return fieldOf(letters).equals("result") || LIKE_A_RESULT.matcher(letters).find();
  }
}
