package dev.fairdraw.commit;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.json.internal.fields.Fields;
import dev.fairdraw.json.internal.fields.Shapes;
import dev.fairdraw.platform.RefusedException;
import org.jspecify.annotations.Nullable;

/** {@code closeWithin}, and the {@code closesAt} that it gives. */
final class Closing {
  private Closing() {}

  static @Nullable Long read(Fields request) {
    Long closeWithin = request.optional("closeWithin", Shapes::whole);
    if (closeWithin != null && closeWithin < 1) {
      throw new InvalidFieldException("closeWithin", "must be at least 1");
    }
    return closeWithin;
  }

  static long at(Header header, long closeWithin) {
    long untilReveal = header.revealBy() - header.timestamp();
    if (closeWithin >= untilReveal) {
      throw new RefusedException(
          RefusedException.Code.INVALID_FIELD,
          "closeWithin",
          "closeWithin must end before revealBy, which is "
              + untilReveal
              + " seconds away. Lower it, or raise revealWithin.");
    }
    return header.timestamp() + closeWithin;
  }
}
