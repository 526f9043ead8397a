package dev.fairdraw.json.internal;

import dev.fairdraw.core.Draw;
import dev.fairdraw.core.InvalidFieldException;
import java.util.List;
import java.util.Map;

/** A draw's JSON form. Unknown fields are refused: ignoring one could change what was meant. */
public final class DrawJson {
  private DrawJson() {}

  public static Fields.Shape<List<Draw>> draws(Fields.Names names) {
    return Shapes.listOf(
        (field, value) -> {
          Fields draw = Fields.nested(names).read(field, value);
          try {
            return read(draw, names);
          } catch (InvalidFieldException e) {
            throw e.within(field);
          }
        });
  }

  private static Draw read(Fields draw, Fields.Names names) {
    long count = draw.optional("count", Shapes::whole, 1L);
    return switch (draw.required("type", names::word)) {
      case "integer" -> {
        draw.allowOnly("an integer draw", List.of("type", "min", "max", "count"));
        yield new Draw.Integers(
            draw.required("min", Shapes::whole), draw.required("max", Shapes::whole), count);
      }
      case "sample" -> {
        draw.allowOnly("a sample draw", List.of("type", "of", "count"));
        yield new Draw.Sample(draw.required("of", Shapes::whole), count);
      }
      case "weighted" -> {
        draw.allowOnly("a weighted draw", List.of("type", "weights", "count"));
        yield new Draw.Weighted(draw.required("weights", Shapes.listOf(Shapes::whole)), count);
      }
      default -> throw new InvalidFieldException("type", "must be integer, sample or weighted");
    };
  }

  public static Map<String, Object> write(Draw draw) {
    Map<String, Object> json = Json.object("type", draw.type());
    draw.parameters().forEach(parameter -> json.put(parameter.getKey(), parameter.getValue()));
    json.put("count", draw.count());
    return json;
  }
}
