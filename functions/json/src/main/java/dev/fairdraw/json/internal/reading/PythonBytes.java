package dev.fairdraw.json.internal.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bytes as Python prints them: {@code b'…'}. */
final class PythonBytes {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(x[0-9a-fA-F]{2}|[nrt\\\\'\"])");

  private PythonBytes() {}

  /** What stands between the quotes, if the text is such a literal. */
  static Optional<String> inside(String text) {
    boolean literal =
        text.length() >= 3
            && ((text.startsWith("b'") && text.endsWith("'"))
                || (text.startsWith("b\"") && text.endsWith("\"")));
    return literal ? Optional.of(text.substring(2, text.length() - 1)) : Optional.empty();
  }

  static byte[] unescape(String inside) {
    var bytes = new ByteArrayOutputStream();
    Matcher escape = ESCAPE.matcher(inside);
    int done = 0;
    while (escape.find()) {
      bytes.writeBytes(inside.substring(done, escape.start()).getBytes(UTF_8));
      String code = escape.group(1);
      bytes.write(
          switch (code.charAt(0)) {
            case 'x' -> Integer.parseInt(code.substring(1), 16);
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            default -> code.charAt(0);
          });
      done = escape.end();
    }
    bytes.writeBytes(inside.substring(done).getBytes(UTF_8));
    return bytes.toByteArray();
  }
}
