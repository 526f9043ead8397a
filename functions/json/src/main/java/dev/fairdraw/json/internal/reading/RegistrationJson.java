package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Registration;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A round's {@code registration}, and the keys of registers and witnesses. */
public final class RegistrationJson {
  public static final Fields.Shape<NoteKey> REGISTER =
      (field, value) ->
          NoteKey.ofLog(Limits.trim(Shapes.text(field, value)))
              .orElseThrow(
                  () ->
                      new InvalidFieldException(
                          field, "must be a register's Ed25519 key, as NAME+ID+KEY"));
  public static final Fields.Shape<NoteKey> WITNESS =
      (field, value) -> witness(field, Shapes.text(field, value));

  private static final Fields.Shape<Boolean> HAS_PROOF =
      Fields.nested(
          Fields.Names.AS_PASTED, fields -> fields.required("proof", (field, value) -> true));

  private RegistrationJson() {}

  public static NoteKey witness(String field, String vkey) {
    return NoteKey.ofWitness(Limits.trim(vkey))
        .orElseThrow(
            () ->
                new InvalidFieldException(
                    field, "must be a witness's Ed25519 key for cosignatures, as NAME+ID+KEY"));
  }

  /** Null also for a house's own field of that name, which has no proof. */
  static @Nullable Registration read(Fields round) {
    return round.ifShaped(
        "registration",
        HAS_PROOF,
        Fields.nested(
            Fields.Names.AS_PASTED,
            fields ->
                new Registration(
                    fields.optional("organiser", Shapes::text),
                    fields.required("register", REGISTER),
                    fields.required("signature", Shapes::hex),
                    fields.required("proof", Shapes::text))));
  }

  static @Nullable Map<String, Object> write(@Nullable Registration claimed) {
    return claimed == null
        ? null
        : Json.object(
            "organiser",
            claimed.organiser(),
            "register",
            claimed.register().toString(),
            "signature",
            claimed.signature(),
            "proof",
            claimed.proof());
  }

  static Map<String, Object> write(Verdict.Registered found) {
    return Json.object(
        "organiser",
        found.organiser(),
        "register",
        found.register().toString(),
        "index",
        found.index(),
        "witnesses",
        found.witnesses().stream()
            .map(each -> Json.object("key", each.witness().toString(), "time", each.time()))
            .toList());
  }
}
