package dev.fairdraw.cli.audit;

import dev.fairdraw.core.Limits;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.Text;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one object, an array, JSON Lines or concatenated objects into rounds. A JSON parser cannot
 * do this, since it cannot go on after a damaged round; this only counts braces and leaves all
 * reading to the parser.
 */
final class Splitter {
  private static final int END = -1;

  private final Reader in;
  private char[] buffer = new char[1 << 16];
  private int position;
  private int limit;
  private long line = 1;
  private int column;
  private boolean arrayMayStart = true;
  private boolean inArray;
  // Set once a round has swallowed its successors, so that no text is scanned more than twice.
  private boolean everyLineStartsARound;

  Splitter(Reader in) {
    this.in = in;
  }

  @Nullable Piece next() throws IOException {
    for (int c = peek(); c != END; c = peek()) {
      if (c == '`') {
        Piece piece = stray();
        if (Text.isFence(piece.text())) {
          continue;
        }
        return piece;
      }
      if (c == '[' && arrayMayStart) {
        inArray = true;
        arrayMayStart = false;
      } else if (c == ']' && inArray) {
        inArray = false;
        arrayMayStart = true;
      } else if (!Limits.isSpace(c) && c != ',') {
        arrayMayStart = false;
        return c == '{' ? object() : stray();
      }
      advance();
    }
    if (!inArray) {
      return null;
    }
    inArray = false;
    return new Piece(
        line,
        "",
        new UnreadableException(
            UnreadableException.Code.MALFORMED_JSON,
            "The array has no closing ], so rounds may be missing."));
  }

  /** Text that is no object, up to the end of its line or of its place in the array. */
  private Piece stray() throws IOException {
    var text = new Collected(line);
    int c;
    do {
      text.add(advance());
      c = peek();
    } while (c != END && c != '\n' && c != '\r' && !(inArray && (c == ',' || c == ']')));
    return text.piece();
  }

  private Piece object() throws IOException {
    var text = new Collected(line);
    int indent = column;
    int depth = 0;
    boolean inString = false;
    boolean escaped = false;
    boolean lineStart = false;
    char previous = ' ';
    Mark doubt = null;
    for (int c = peek(); c != END; c = peek()) {
      // A brace that starts a line, no further in than this round's own, may start the next round.
      if (c == '{' && lineStart && column <= indent) {
        if (everyLineStartsARound || text.isTooLarge() || "[,:".indexOf(previous) < 0) {
          break;
        }
        doubt = doubt == null ? new Mark(text.length(), line, column) : doubt;
      }
      if (doubt != null && text.isTooLarge()) {
        break;
      }
      if (!lineStart && !escaped && depth > 0) {
        // Most of a round is one line of plain ASCII, which is taken a run at a time.
        int end = position;
        for (int stop = Math.min(limit, position + text.room()); end < stop; end++) {
          char plain = buffer[end];
          if (plain < ' '
              || plain >= 0x80
              || plain == '\\'
              || (plain == '}' && depth == 1 && !inString)) {
            break;
          }
          if (plain == '"') {
            inString = !inString;
          } else if (!inString && plain >= '{') {
            depth += plain == '{' ? 1 : plain == '}' ? -1 : 0;
          }
          previous = inString || plain == '"' ? '"' : plain == ' ' ? previous : plain;
        }
        if (takeAscii(text, end)) {
          continue;
        }
      }
      char next = advance();
      text.add(next);
      if (next == '\n' || next == '\r') {
        // No JSON string spans lines, so a lost quote spoils only its own line.
        inString = false;
        escaped = false;
        lineStart = true;
      } else if (inString) {
        inString = escaped || next != '"';
        escaped = !escaped && next == '\\';
      } else if (!Limits.isSpace(next)) {
        lineStart = false;
        previous = next;
        inString = next == '"';
        depth += next == '{' ? 1 : next == '}' ? -1 : 0;
        if (depth == 0) {
          doubt = doubt == null || text.isJson() ? null : doubt;
          break;
        }
      }
    }
    if (doubt != null) {
      // The round never closed, or not as JSON, so that brace did start the next one.
      unread(text.cutAt(doubt.offset()), doubt);
      everyLineStartsARound = true;
    }
    return text.piece();
  }

  /** Takes the buffer up to {@code end}, and says whether that was anything. */
  private boolean takeAscii(Collected text, int end) {
    int length = end - position;
    text.addAscii(buffer, position, length);
    column += length;
    position = end;
    return length > 0;
  }

  private record Mark(int offset, long line, int column) {}

  private void unread(String text, Mark mark) {
    buffer = (text + new String(buffer, position, limit - position)).toCharArray();
    position = 0;
    limit = buffer.length;
    line = mark.line();
    column = mark.column();
  }

  private int peek() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, in.read(buffer));
    }
    return limit == 0 ? END : buffer[position];
  }

  private char advance() {
    char c = buffer[position++];
    if (c == '\n') {
      line++;
      column = 0;
    } else {
      column = c == '\r' ? 0 : column + 1;
    }
    return c;
  }

  /** A piece's text so far. It stops growing one character past the limit, counted in UTF-8. */
  private static final class Collected {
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
  }
}
