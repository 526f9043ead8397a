package dev.fairdraw.json.internal.reading;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.CrashGame;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Site;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.Stream;

/** The fields of one crash game from another site. Any other field is that site's own. */
final class CrashForm {
  private CrashForm() {}

  static boolean isOne(Fields round) {
    return round.has("gameHash")
        && Stream.of("signature", "proof", "serverSeed", "serverSeedHash").noneMatch(round::has);
  }

  static CrashGame read(Fields game, Hints hints) {
    String hash = Limits.hex("gameHash", game.required("gameHash", Shapes::hex), 64);
    Site site = hints.siteOf(game);
    if (site == null) {
      throw new InvalidFieldException(
          "site",
          "is missing or not listed, and a crash game needs one of "
              + Stream.of(Site.values())
                  .filter(each -> !each.crashGames().isEmpty())
                  .map(String::valueOf)
                  .collect(joining(", ")));
    }
    game.adopt(
        "result", key -> Vocabulary.fieldOf(key).equals("crashPoint"), BareBetResult::multiplier);
    return new CrashGame(
        site,
        nameOf(game),
        hash,
        game.optional("salt", BareBetForm::trimmed),
        game.optional("gameNumber", Shapes::whole),
        game.optional("chainEnd", Shapes::hex),
        game.optional("result", BareBetResult::multiplier));
  }

  private static String nameOf(Fields game) {
    String name = game.optional("game", Fields.Names.AS_PASTED::word);
    if (name != null) {
      return name;
    }
    // A site's type is as often "casino" or "multiplayer".
    String type = game.ifShaped("type", Fields.Names.AS_PASTED::word);
    return type != null && Site.STAKE.crashGames().contains(type) ? type : "crash";
  }

  static Map<String, Object> write(CrashGame game) {
    Long result = game.result();
    return Json.object(
        "site",
        game.site(),
        "game",
        game.game(),
        "gameHash",
        game.gameHash(),
        "salt",
        game.salt(),
        "gameNumber",
        game.gameNumber(),
        "chainEnd",
        game.chainEnd(),
        "result",
        result == null ? null : BigDecimal.valueOf(result, 2).toPlainString());
  }
}
