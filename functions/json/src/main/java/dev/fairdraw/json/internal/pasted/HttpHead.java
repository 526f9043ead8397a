package dev.fairdraw.json.internal.pasted;

import dev.fairdraw.core.Limits;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The status line and headers that {@code curl -i} saves before a reply's body. */
public final class HttpHead {
  private static final Pattern STATUS = Pattern.compile("HTTP/[0-9.]{1,3} ([0-9]{3})(?![0-9])");
  // The last header's line break, and then an empty line or, where a paste lost that, the JSON.
  private static final Pattern END = Pattern.compile("\n[ \t\r]*+(?=[\n{\\[]|\\z)");

  private HttpHead() {}

  /** The status, if the text begins with a status line, and otherwise 0. */
  public static int status(String text) {
    Matcher status = STATUS.matcher(text);
    return status.lookingAt() ? Integer.parseInt(status.group(1)) : 0;
  }

  /** What follows the last head, since each redirect and {@code 100 Continue} has one. */
  public static String body(String text) {
    Matcher head = STATUS.matcher(text);
    Matcher end = END.matcher(text);
    int start = 0;
    int status = 0;
    while (head.region(start, text.length()).lookingAt()) {
      status = Integer.parseInt(head.group(1));
      start = end.find(start) ? end.end() : text.length();
      while (start < text.length() && Limits.isSpace(text.charAt(start))) {
        start++;
      }
    }
    String body = text.substring(start);
    if (status >= 400 ? !body.startsWith("{") : status > 0 && body.isEmpty()) {
      throw withoutRound(status);
    }
    return body;
  }

  public static UnreadableException withoutRound(int status) {
    return Json.malformed(
        status >= 400
            ? "This is an error reply, with HTTP status "
                + status
                + ", not a round. Check the game's link, and fetch it again."
            : "This reply has headers, with HTTP status "
                + status
                + ", but no body. Fetch it again, following redirects.");
  }
}
