package dev.fairdraw.platform.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.Registration;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Proof;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.json.internal.reading.RegistrationJson;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A game's registration as it is stored, from before its entry is appended.
 *
 * @param proof null until the entry is in the register
 */
public record Enrolment(
    @Nullable String organiser, NoteKey register, String signature, @Nullable String proof) {
  public Enrolment {
    // Built only for its checks of each field's shape.
    var unused = new Registration(organiser, register, signature, requireNonNullElse(proof, ""));
  }

  static @Nullable Enrolment of(Item item) {
    if (item.format() != Item.REGISTERED) {
      return null;
    }
    Fields fixed =
        Fields.parse(item.receipt(), Fields.Names.EXACT)
            .required("enrolment", Fields.nested(Fields.Names.EXACT));
    return new Enrolment(
        fixed.optional("organiser", Shapes::text),
        fixed.required("register", RegistrationJson.REGISTER),
        fixed.required("signature", Shapes::text),
        Fields.parse(requireNonNull(item.progress()), Fields.Names.EXACT)
            .optional("proof", Shapes::text));
  }

  public Enrolment with(Proof newer) {
    return new Enrolment(organiser, register, signature, newer.toString());
  }

  /** What the record shows, which is nothing until there is a proof. */
  @Nullable Registration registration() {
    return proof == null ? null : new Registration(organiser, register, signature, proof);
  }

  /** What never changes, and so is kept with the receipt. */
  Map<String, Object> fixed() {
    return Json.object(
        "organiser", organiser, "register", register.toString(), "signature", signature);
  }

  String progress() {
    return Json.write(Json.object("proof", proof));
  }
}
