package dev.fairdraw.json.internal.fields;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.core.Limits;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.regex.Pattern;

/**
 * Turns bytes as people save them into text: UTF-8 or UTF-16, with or without a byte-order mark.
 */
public final class Text {
  /**
   * Stands for bytes that are not text. No JSON holds it, so the parser refuses the one round that
   * has it, where a replacement character would quietly change the terms and fail the signature.
   */
  public static final char UNDECODABLE = '\0';

  private static final Pattern JSON_START =
      Pattern.compile("\\{(?!\\\\rtf)|\\[\\s*+(?:[\\[\\]{\"]|\\z)");

  private Text() {}

  /** One small document. */
  public static String decode(byte[] bytes) {
    return decode(bytes, Json.MAX_BYTES);
  }

  public static String decode(byte[] bytes, int limit) {
    if (bytes.length > limit) {
      throw Json.tooLarge(limit);
    }
    try {
      return decoder(bytes).decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new IllegalStateException("The decoder replaces what it cannot read", e);
    }
  }

  public static Reader reader(InputStream source) throws IOException {
    var in = new BufferedInputStream(source, 1 << 16);
    in.mark(2);
    byte[] start = in.readNBytes(2);
    in.reset();
    return new InputStreamReader(in, decoder(start));
  }

  // JSON starts with an ASCII character, so UTF-16 shows in its mark or in a zero byte.
  private static CharsetDecoder decoder(byte[] start) {
    int first = start.length < 2 ? ' ' : start[0] & 0xff;
    int second = start.length < 2 ? ' ' : start[1] & 0xff;
    Charset charset = UTF_8;
    if (first == 0 || (first == 0xfe && second == 0xff)) {
      charset = UTF_16BE;
    } else if (second == 0 || (first == 0xff && second == 0xfe)) {
      charset = UTF_16LE;
    }
    return charset
        .newDecoder()
        .onMalformedInput(CodingErrorAction.REPLACE)
        .replaceWith(String.valueOf(UNDECODABLE));
  }

  /** A line that opens or closes a Markdown code block, which comes along from a chat. */
  public static boolean isFence(String line) {
    return Limits.trim(line).matches("```[A-Za-z]*");
  }

  /**
   * Whether trimmed text begins as an object or a list of them does, and not as a title in
   * brackets.
   */
  public static boolean startsAsJson(String text) {
    return JSON_START.matcher(text).lookingAt();
  }

  public static String withoutFence(String text) {
    int firstLine = text.startsWith("```") ? text.indexOf('\n') : -1;
    boolean fenced = firstLine > 0 && isFence(text.substring(0, firstLine)) && text.endsWith("```");
    return fenced ? Limits.trim(text.substring(firstLine, text.length() - 3)) : text;
  }

  public static String withoutSpaces(String text) {
    var kept = new StringBuilder(text.length());
    text.chars().filter(c -> !Limits.isSpace(c)).forEach(c -> kept.append((char) c));
    return kept.toString();
  }
}
