package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.Play;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A play's JSON form: a draw with one more field. */
public final class PlayJson {
  private static final List<String> COMMON = List.of("type", "count", "wager");

  private PlayJson() {}

  public static Fields.Shape<List<Play>> plays(Fields.Names names) {
    return Shapes.listOf(
        Fields.nested(
            names,
            play ->
                new Play(DrawJson.read(play, COMMON), play.optional("wager", Shapes::text, ""))));
  }

  public static List<Map<String, Object>> write(List<Play> plays) {
    List<Map<String, Object>> list = new ArrayList<>();
    for (Play play : plays) {
      Map<String, Object> json = DrawJson.write(play.draw());
      json.putAll(Json.object("wager", play.wager().isEmpty() ? null : play.wager()));
      list.add(json);
    }
    return list;
  }
}
