package dev.fairdraw.json.internal.reading;

import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the round inside JSON that is not one itself, such as {@code {"data": [ROUND]}}. */
public final class Wrapper {
  // Every readable round and bet has one of these, and still does if it has lost its signature.
  private static final Set<String> MARKS =
      Set.of("signature", "proof", "serverseed", "serverseedhash", "househash", "bulletindexhash");

  private static final Set<String> CLAIMS =
      Set.of("gameid", "terms", "bulletindex", "nonce", "beta", "chambers", "keyid", "publickey");
  private static final Set<String> LISTED_CLAIMS =
      Set.of("bets", "draws", "plays", "results", "winners", "spares");

  // A bet's fields, under any of their names.
  private static final Set<String> OF_A_BET =
      Set.of(
          "game",
          "clientSeed",
          "serverSeed",
          "serverSeedHash",
          "mines",
          "segments",
          "site",
          "gameNumber",
          "crashPoint");
  // A reply has these for its own status and size.
  private static final Set<String> OF_A_BET_OR_A_REPLY = Set.of("result", "rows", "count", "of");

  private Wrapper() {}

  /** Whether an object that gives this name a plain value is meant as a round. */
  public static boolean marksARound(String name) {
    return MARKS.contains(Fields.Names.AS_PASTED.key(name));
  }

  /** Whether an object under this name makes the one around it a bet. */
  public static boolean holdsSeeds(String name) {
    return Fields.Names.AS_PASTED.key(name).equals("serverseed");
  }

  /**
   * A wrapper may have a hash of its own under this name, so it counts only with no round or bet
   * inside. Another game's hash inside, such as the one before it, leaves it a crash game.
   */
  public static boolean marksACrashGame(String name) {
    return Fields.Names.AS_PASTED.key(name).equals("gamehash");
  }

  public static boolean isRound(JsonValue value) {
    return hasMark(value) || (hasGameHash(value) && !holdsMark(value));
  }

  /** Whether it could be mistaken for a crash game, which would leave its round unchecked. */
  public static boolean hasAHashOfItsOwn(JsonValue value) {
    return hasGameHash(value) && !isRound(value);
  }

  private static boolean holdsMark(JsonValue value) {
    return hasMark(value) || children(value).stream().anyMatch(Wrapper::holdsMark);
  }

  private static boolean hasMark(JsonValue value) {
    return value instanceof JsonValue.Obj object
        && object.members().stream()
            .anyMatch(
                member ->
                    isPlain(member.getValue())
                        ? marksARound(member.getKey())
                        : member.getValue() instanceof JsonValue.Obj
                            && holdsSeeds(member.getKey()));
  }

  private static boolean hasGameHash(JsonValue value) {
    return value instanceof JsonValue.Obj object
        && object.members().stream()
            .anyMatch(member -> isPlain(member.getValue()) && marksACrashGame(member.getKey()));
  }

  private static boolean isPlain(JsonValue value) {
    return value instanceof JsonValue.Str || value instanceof JsonValue.Num;
  }

  public static boolean holdsRound(JsonValue value) {
    return hasMark(value)
        || hasGameHash(value)
        || children(value).stream().anyMatch(Wrapper::holdsRound);
  }

  private static List<JsonValue> children(JsonValue value) {
    return value instanceof JsonValue.Obj object
        ? object.members().stream().map(Map.Entry::getValue).toList()
        : value instanceof JsonValue.Arr array ? array.items() : List.of();
  }

  /**
   * The round in a wrapper that holds one, or null if it holds several. What the wrapper says of
   * the game joins the round's fields and so must agree with them, or a sound round would vouch for
   * it.
   */
  public static JsonValue.@Nullable Obj onlyRound(JsonValue wrapper) {
    List<Map.Entry<String, JsonValue>> members = new ArrayList<>();
    JsonValue value = wrapper;
    boolean inBet = false;
    while (!isRound(value)) {
      List<JsonValue> inside = children(value);
      if (value instanceof JsonValue.Obj object) {
        boolean marked = holdsMark(object);
        inside =
            inside.stream()
                .filter(each -> holdsMark(each) || (holdsRound(each) && !(marked && isRound(each))))
                .toList();
        inBet |= object.members().stream().anyMatch(Wrapper::isNonceOrSeed);
        for (Map.Entry<String, JsonValue> member : object.members()) {
          if (isClaim(member, inBet) || (!marked && isOfAChain(member))) {
            members.add(member);
          }
        }
      }
      if (inside.size() != 1) {
        return null;
      }
      value = inside.get(0);
    }
    members.addAll(((JsonValue.Obj) value).members());
    return new JsonValue.Obj(members);
  }

  private static boolean isOfAChain(Map.Entry<String, JsonValue> member) {
    String field = Vocabulary.fieldInJson(Fields.Names.AS_PASTED.key(member.getKey()));
    return isPlain(member.getValue()) && (field.equals("salt") || field.equals("chainEnd"));
  }

  private static boolean isNonceOrSeed(Map.Entry<String, JsonValue> member) {
    String field = Vocabulary.fieldInJson(Fields.Names.AS_PASTED.key(member.getKey()));
    return isPlain(member.getValue()) && (field.equals("nonce") || field.equals("clientSeed"));
  }

  /** {@code inBet} is whether this object, or one around it, gave the bet's nonce or seed. */
  private static boolean isClaim(Map.Entry<String, JsonValue> member, boolean inBet) {
    String name = Fields.Names.AS_PASTED.key(member.getKey());
    String field = Vocabulary.fieldInJson(name);
    JsonValue value = member.getValue();
    // "results": 1 is a count, and "result": "ok" a status even beside a nonce.
    if (value instanceof JsonValue.Arr || value instanceof JsonValue.Obj) {
      boolean listed = value instanceof JsonValue.Arr && LISTED_CLAIMS.contains(name);
      return (listed || (inBet && field.equals("result"))) && !holdsRound(value);
    }
    return OF_A_BET_OR_A_REPLY.contains(field)
        ? inBet && Shapes.written(value).chars().anyMatch(c -> c >= '0' && c <= '9')
        : isPlain(value) && (CLAIMS.contains(name) || OF_A_BET.contains(field));
  }
}
