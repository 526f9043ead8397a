package dev.fairdraw.json.internal.reading;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.BareBet;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Site;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The fields of one bet from another site. Any other field is that site's own, and is ignored. */
final class BareBetForm {
  // A seed is any text, but under another name a word or a flag says that it is still hidden.
  private static final Pattern REVEALED = Pattern.compile("[0-9A-Za-z]{16,}");

  private BareBetForm() {}

  static boolean isOne(Fields round) {
    return !round.has("signature")
        && !round.has("proof")
        && (round.has("serverSeed") || round.has("serverSeedHash"));
  }

  static BareBet read(Fields bet, Hints hints) {
    Site site = hints.siteOf(bet);
    adopt(bet, "clientSeed", BareBetForm::asGiven);
    String clientSeed = bet.required("clientSeed", BareBetForm::clientSeed);
    long nonce = bet.required("nonce", Shapes::whole);
    String game = gameOf(bet, site);
    CasinoDraw.Kind kind = Vocabulary.drawOf(game).orElseThrow();
    adopt(bet, "result", BareBetResult.shape(kind));
    adopt(bet, "serverSeed", BareBetForm::revealed);
    adopt(bet, "serverSeedHash", BareBetForm::hash);
    Vocabulary.SIZES.forEach(
        (name, size) -> {
          if (size.game().equals(kind.toString())) {
            bet.adopt(size.field(), key -> Vocabulary.fieldInJson(key).equals(name), Shapes::whole);
          }
        });
    Seeds seeds = seeds(bet, hints);
    Function<@Nullable Site, BareBet> as =
        by -> {
          BareBetResult stated = result(bet, game, kind, requireNonNullElse(by, Site.STAKE));
          List<Long> numbers = stated.numbers();
          return new BareBet(
              seeds.seed(),
              seeds.hash(),
              clientSeed,
              nonce,
              DrawJson.casino(kind, bet, numbers == null ? kind.defaultCount() : numbers.size()),
              numbers,
              stated.slot(),
              bet.ifShaped("results", Shapes.listOf(Shapes.listOf(Shapes::whole))),
              bet.ifShaped("bulletIndex", Shapes::whole),
              stated.slot() != null && !bet.has("count"),
              by,
              List.of());
        };
    return site == null ? BareBetGuess.read(kind, as) : as.apply(site);
  }

  // What a site calls the result of these games is often what was won, or a hand's total.
  private static BareBetResult result(Fields bet, String game, CasinoDraw.Kind kind, Site site) {
    boolean paysBySlot = kind == CasinoDraw.Kind.PLINKO || kind == CasinoDraw.Kind.WHEEL;
    boolean isAHand = !game.equals(kind.toString());
    BareBetResult stated =
        bet.ifShaped(
            "result",
            (field, value) -> {
              if (paysBySlot
                  ? BareBetResult.isPayout(value)
                  : isAHand && !(value instanceof JsonValue.Arr)) {
                throw new InvalidFieldException(field, "is no draw's");
              }
              return value;
            },
            BareBetResult.of(kind, site));
    bet.passOver("result");
    return requireNonNullElse(stated, BareBetResult.NONE);
  }

  private record Seeds(@Nullable String seed, @Nullable String hash) {}

  private static Seeds seeds(Fields bet, Hints hints) {
    Seeds given = bet.optional("serverSeed", BareBetForm::serverSeed, new Seeds(null, null));
    String hash = bet.optional("serverSeedHash", Shapes::hex);
    if (hash != null && given.hash() != null && !hash.equals(given.hash())) {
      throw new InvalidFieldException("serverSeedHash", "is given twice, with different values");
    }
    hash = hash == null ? given.hash() : hash;
    hints.noteBetWith(hash);
    return new Seeds(given.seed() == null ? hints.seedWith(hash) : given.seed(), hash);
  }

  private static Seeds serverSeed(String field, JsonValue value) {
    return value instanceof JsonValue.Obj
        ? Fields.nested(
                Fields.Names.AS_PASTED,
                pair -> new Seeds(pair.optional("seed", BareBetForm::trimmed), hashIn(pair)))
            .read(field, value)
        : new Seeds(trimmed(field, value), null);
  }

  private static @Nullable String hashIn(Fields pair) {
    pair.adopt("seedHash", key -> key.equals("hash"), BareBetForm::hash);
    return pair.optional("seedHash", Shapes::hex);
  }

  private static void adopt(Fields bet, String field, Fields.Shape<?> shape) {
    bet.adopt(field, key -> Vocabulary.inABet(Vocabulary.fieldInJson(key)).equals(field), shape);
  }

  // A seed of digits alone is often pasted without its quotes.
  private static String asGiven(String field, JsonValue value) {
    return value instanceof JsonValue.Num number && number.text().matches("[0-9]+")
        ? number.text()
        : Shapes.text(field, value);
  }

  static String trimmed(String field, JsonValue value) {
    return Limits.trim(asGiven(field, value));
  }

  // White space that would put it over the limit cannot be part of it.
  private static String clientSeed(String field, JsonValue value) {
    String seed =
        value instanceof JsonValue.Obj
            ? Fields.nested(
                    Fields.Names.AS_PASTED, pair -> pair.required("seed", BareBetForm::asGiven))
                .read(field, value)
            : asGiven(field, value);
    return seed.codePointCount(0, seed.length()) > 256 ? Limits.trim(seed) : seed;
  }

  private static String revealed(String field, JsonValue value) {
    String seed = trimmed(field, value);
    if (!REVEALED.matcher(seed).matches()) {
      throw new InvalidFieldException(field, "is no seed");
    }
    return seed;
  }

  private static String hash(String field, JsonValue value) {
    return Limits.hex(field, Shapes.hex(field, value), 64);
  }

  private static String gameOf(Fields bet, @Nullable Site site) {
    Fields.Shape<String> known = (field, value) -> game(field, value, site);
    adopt(bet, "game", known);
    String game = bet.optional("game", known);
    if (game == null) {
      if (bet.has("type")) {
        return bet.required("type", (field, value) -> game("game", value, site));
      }
      // So that an unknown game is refused as one, under any name.
      adopt(bet, "game", Shapes::text);
      return bet.required("game", known);
    }
    // A site's type is as often "casino" or "single".
    String type = bet.ifShaped("type", known);
    if (type != null && !Vocabulary.drawOf(type).equals(Vocabulary.drawOf(game))) {
      throw new InvalidFieldException("game", "is also given as type, with a different value");
    }
    return game;
  }

  private static String game(String field, JsonValue value, @Nullable Site site) {
    String game = Fields.Names.AS_PASTED.word(field, value);
    if (Vocabulary.drawOf(game).isEmpty()) {
      throw site == null || site == Site.STAKE
          ? new InvalidFieldException(field, "must be one of " + DrawJson.CASINO_TYPES)
          : site.hasNoSuchGame();
    }
    return game;
  }

  static Map<String, Object> write(BareBet bet) {
    Map<String, Object> json =
        Json.object(
            "site",
            bet.site(),
            "serverSeed",
            bet.serverSeed(),
            "serverSeedHash",
            bet.serverSeedHash(),
            "clientSeed",
            bet.clientSeed(),
            "nonce",
            bet.nonce());
    DrawJson.write(bet.draw())
        .forEach((name, value) -> json.put(name.equals("type") ? "game" : name, value));
    if (bet.rowsAssumed()) {
      json.remove("count");
    }
    json.putAll(
        Json.object(
            "result",
            bet.result() == null ? bet.slot() : bet.result(),
            "results",
            bet.results(),
            "bulletIndex",
            bet.bulletIndex()));
    return json;
  }
}
