package dev.fairdraw.cli.sources;

import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;

/** A piece's text so far. It stops growing one character past the limit, counted in UTF-8. */
final class Collected {
  private final long line;
  private final StringBuilder text = new StringBuilder(1024);
  private int bytes;

  Collected(long line) {
    this.line = line;
  }

  void add(char c) {
    if (!isTooLarge()) {
      text.append(c);
      bytes += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
    }
  }

  void addAscii(char[] chars, int from, int length) {
    text.append(new String(chars, from, length));
    bytes += length;
  }

  long line() {
    return line;
  }

  int room() {
    return Json.MAX_ROUND - bytes;
  }

  int length() {
    return text.length();
  }

  boolean isTooLarge() {
    return bytes > Json.MAX_ROUND;
  }

  boolean isJson() {
    try {
      Json.parse(text.toString());
      return true;
    } catch (UnreadableException damaged) {
      return false;
    }
  }

  String cutAt(int offset) {
    String rest = text.substring(offset);
    text.setLength(offset);
    bytes = 0;
    return rest;
  }

  Piece piece() {
    return isTooLarge()
        ? new Piece(line, "", Json.tooLarge(Json.MAX_ROUND))
        : new Piece(line, text.toString(), null);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
