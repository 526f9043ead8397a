package dev.fairdraw.commit;

import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.reply.ListReply;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.http.Request;
import dev.fairdraw.platform.http.Response;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Reads an organiser's file, and keeps nothing of it. No other class here names the lists module,
 * so no other route loads it.
 */
final class ListReading {
  private ListReading() {}

  static Response answer(Request request, boolean drawsByItself) {
    byte[] file = request.bytes(Json.MAX_GAME_BODY);
    ListReply reply;
    try {
      reply = new ListReply(file, request.parameters());
    } catch (ListException noOption) {
      throw refusal(noOption, Map.of());
    }
    try {
      Map<String, Object> fields = new LinkedHashMap<>(reply.fields());
      fields.put("drawsByItself", drawsByItself);
      return Response.json(200, fields);
    } catch (ListException unreadable) {
      throw refusal(unreadable, reply.offers(unreadable));
    }
  }

  // The detail may quote the file. It goes to the caller, and only the code goes to the log.
  private static RefusedException refusal(ListException cause, Map<String, Object> members) {
    return new RefusedException(
        RefusedException.Code.INVALID_FIELD,
        null,
        Objects.requireNonNull(cause.getMessage()),
        members);
  }
}
