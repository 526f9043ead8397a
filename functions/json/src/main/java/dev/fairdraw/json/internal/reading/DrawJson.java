package dev.fairdraw.json.internal.reading;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Prize;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Shapes;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A draw's JSON form. Unknown fields are refused: ignoring one could change what was meant. */
public final class DrawJson {
  static final String CASINO_TYPES =
      Stream.of(CasinoDraw.Kind.values()).map(String::valueOf).collect(joining(", "));

  private DrawJson() {}

  public static Fields.Shape<List<Draw>> draws(Fields.Names names) {
    return Shapes.listOf(Fields.nested(names, draw -> read(draw, List.of("type", "count"))));
  }

  /** As a store wrote them. Only there may a raffle be without its list. */
  static Fields.Shape<List<Draw>> storedDraws() {
    return Shapes.listOf(
        Fields.nested(
            Fields.Names.EXACT,
            draw ->
                draw.has("listHash")
                    ? new Raffle.Unlisted(
                        draw.required("listHash", Shapes::text),
                        count(draw, 1),
                        draw.required("spares", Shapes::whole),
                        requireNonNullElse(prizes(draw), List.of()))
                    : read(draw, List.of("type", "count"))));
  }

  /** {@code common} are the fields that it may have whatever its type. */
  static Draw read(Fields draw, List<String> common) {
    String type = draw.required("type", draw.names()::word);
    return switch (type) {
      case "integer" -> {
        allow(draw, common, "min", "max");
        yield new Draw.Integers(
            draw.required("min", Shapes::bound),
            draw.required("max", Shapes::bound),
            count(draw, 1));
      }
      case "sample" ->
          new Draw.Sample(allow(draw, common, "of").required("of", Shapes::whole), count(draw, 1));
      case "lottery" ->
          new Draw.Lottery(allow(draw, common, "of").required("of", Shapes::whole), count(draw, 1));
      case "weighted" ->
          new Draw.Weighted(
              allow(draw, common, "weights")
                  .required("weights", Shapes.listOf(Shapes.share(Shapes::whole))),
              count(draw, 1));
      case "raffle" -> raffle(allow(draw, common, "entrants", "tickets", "prizes", "spares"));
      case "wheel" -> casino(CasinoDraw.Kind.WHEEL, allow(draw, common, "of"), 1);
      default -> {
        CasinoDraw.Kind kind =
            CasinoDraw.Kind.named(type)
                .orElseThrow(
                    () ->
                        new InvalidFieldException(
                            "type",
                            "must be one of integer, sample, weighted, lottery, raffle, "
                                + CASINO_TYPES));
        yield casino(kind, allow(draw, common), kind.defaultCount());
      }
    };
  }

  private static Raffle raffle(Fields draw) {
    List<String> names = draw.required("entrants", Shapes.listOf(Shapes::text));
    List<BigInteger> tickets =
        draw.optional("tickets", Shapes.listOf(Shapes.share(DrawJson::tickets)));
    var entrants = tickets == null ? new Entrants(names) : new Entrants(names, tickets);
    long spares = draw.optional("spares", Shapes::whole, 0L);
    List<Prize> prizes = prizes(draw);
    if (prizes == null) {
      return new Raffle(entrants, count(draw, 1), spares);
    }
    return new Raffle(
        entrants, count(draw, new Raffle(entrants, prizes, spares).count()), spares, prizes);
  }

  private static @Nullable List<Prize> prizes(Fields draw) {
    return draw.optional(
        "prizes",
        Shapes.listOf(
            Fields.nested(
                draw.names(),
                prize -> {
                  prize.allowOnly("a prize", List.of("name", "count"));
                  return new Prize(prize.required("name", Shapes::text), count(prize, 1));
                })));
  }

  // Parsing takes quadratic time, and one digit too many is enough for the core to refuse.
  private static BigInteger tickets(String field, JsonValue value) {
    String digits = Shapes.digits(field, value);
    return new BigInteger(digits.substring(0, Math.min(digits.length(), 31)));
  }

  private static Fields allow(Fields draw, List<String> common, String... own) {
    draw.allowOnly(
        "this type of draw",
        own.length == 0 ? common : Stream.concat(common.stream(), Stream.of(own)).toList());
    return draw;
  }

  static CasinoDraw casino(CasinoDraw.Kind kind, Fields draw, long defaultCount) {
    return new CasinoDraw(
        kind,
        kind == CasinoDraw.Kind.WHEEL ? draw.required("of", Shapes::whole) : 0,
        count(draw, defaultCount));
  }

  private static long count(Fields draw, long otherwise) {
    return draw.optional("count", Shapes::whole, otherwise);
  }

  public static Map<String, Object> write(Draw draw) {
    Map<String, Object> json = Json.object("type", draw.type());
    draw.parameters().forEach(parameter -> json.put(parameter.getKey(), parameter.getValue()));
    json.put("count", draw.count());
    return json;
  }
}
