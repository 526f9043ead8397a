package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.List;
import java.util.Map;

/** The fields that every signed round begins with. */
final class HeaderJson {
  static final Fields.Shape<List<String>> BETS = Shapes.listOf(Shapes::digits);

  static final Fields.Shape<String> GAME_ID =
      (field, value) -> Limits.trim(Shapes.text(field, value));

  private HeaderJson() {}

  static Header read(Fields round) {
    return new Header(
        round.required("gameId", GAME_ID),
        round.required("timestamp", Shapes::whole),
        round.required("revealBy", Shapes::whole),
        round.optional("terms", Shapes::text, ""),
        round.optional("bets", BETS, List.of()));
  }

  static Map<String, Object> write(Header header, Scheme scheme) {
    return Json.object(
        "version",
        Receipt.VERSION,
        "gameId",
        header.gameId(),
        "scheme",
        scheme,
        "timestamp",
        header.timestamp(),
        "revealBy",
        header.revealBy(),
        "terms",
        header.terms().isEmpty() ? null : header.terms(),
        "bets",
        header.bets());
  }
}
