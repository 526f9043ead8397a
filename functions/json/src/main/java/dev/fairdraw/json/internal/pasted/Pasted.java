package dev.fairdraw.json.internal.pasted;

import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Round;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.JsonValue;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.json.internal.reading.Hints;
import dev.fairdraw.json.internal.reading.Reading;
import dev.fairdraw.json.internal.reading.RoundReader;
import dev.fairdraw.json.internal.reading.Wrapper;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Finds the one round in what somebody pasted or saved, or says what that is instead. */
public final class Pasted {
  private static final String SEVERAL =
      "This holds more than one round. Send one at a time, or give the file to the page or to"
          + " fairdraw verify.";

  private Pasted() {}

  /** Throws an {@link UnreadableException} that names the cause if the round is unreadable. */
  public static Round round(String text) {
    return read(text, (fields, document) -> RoundReader.read(fields));
  }

  /** As {@link #round}, with the names of what looks like a result and is not checked. */
  public static Reading reading(String text) {
    return reading(text, Hints.NONE);
  }

  public static Reading reading(String text, Hints hints) {
    return RoundReader.streamed(text)
        .orElseGet(
            () -> read(text, (fields, document) -> RoundReader.reading(fields, document, hints)));
  }

  /** As {@link #round}, for what a player saved. */
  public static Round savedReceipt(String text) {
    return read(text, (fields, document) -> RoundReader.readSavedReceipt(fields));
  }

  /** {@code reader} gets the round's fields, and the whole JSON that they were found in. */
  private static <T> T read(String text, BiFunction<Fields, JsonValue, T> reader) {
    JsonValue value = Json.parse(json(text));
    if (value instanceof JsonValue.Obj object && !Wrapper.hasAHashOfItsOwn(object)) {
      try {
        return Json.whenInvalid(() -> reader.apply(fields(object), object));
      } catch (UnreadableException asARound) {
        if (Wrapper.isRound(object)) {
          throw asARound;
        }
        // Only the detail changes, since programs rely on the code and the field.
        Function<String, UnreadableException> refusal =
            detail -> new UnreadableException(asARound.code(), asARound.field(), detail);
        if (!Wrapper.holdsRound(object)) {
          throw Mistakes.inObject(object).map(refusal).orElse(asARound);
        }
        return unwrapped(object, reader, refusal);
      }
    }
    if (!Wrapper.holdsRound(value)) {
      throw Json.malformed("This holds no round. A round is one JSON object, in { and }.");
    }
    return unwrapped(value, reader, Json::malformed);
  }

  private static <T> T unwrapped(
      JsonValue wrapper,
      BiFunction<Fields, JsonValue, T> reader,
      Function<String, UnreadableException> refusal) {
    JsonValue.Obj round = Wrapper.onlyRound(wrapper);
    if (round == null) {
      throw refusal.apply(SEVERAL);
    }
    return Json.whenInvalid(() -> reader.apply(fields(round), wrapper));
  }

  private static Fields fields(JsonValue.Obj object) {
    return Fields.nested(Fields.Names.AS_PASTED).read("", object);
  }

  private static String json(String pasted) {
    if (pasted.startsWith("{\"")) {
      return pasted;
    }
    String text = HttpHead.body(Text.withoutFence(Limits.trim(pasted)));
    if (text.isEmpty() || Text.startsAsJson(text)) {
      return text;
    }
    Mistakes.refuseOtherFormats(text);
    List<LabelledText.Group> groups = LabelledText.read(text);
    if (groups.size() != 1) {
      throw groups.isEmpty() ? Mistakes.inText(text) : Json.malformed(SEVERAL);
    }
    return groups.get(0).json();
  }
}
