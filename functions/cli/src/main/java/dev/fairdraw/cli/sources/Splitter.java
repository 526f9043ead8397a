package dev.fairdraw.cli.sources;

import dev.fairdraw.core.Limits;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.json.internal.pasted.HttpHead;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts one object, an array, JSON Lines, concatenated objects or saved replies into rounds. A JSON
 * parser cannot do this, since it cannot go on after a damaged round; this only counts braces and
 * leaves all reading to the parser.
 */
final class Splitter implements Pieces {
  private static final int END = -1;

  private final Reader in;
  private final Deque<Piece> unwrapped = new ArrayDeque<>();
  private char[] buffer;
  private int position;
  private int limit;
  private long line = 1;
  private int column;
  private boolean arrayMayStart = true;
  private boolean inArray;
  // Set once a round has swallowed its successors, so that no text is scanned more than twice.
  private boolean everyLineStartsARound;

  // Whether the next object is the rest of a long wrapper, whose first round is a stand-in.
  private boolean resuming;

  /** {@code head} is what has been read of {@code in} already. */
  Splitter(String head, Reader in) {
    this.in = in;
    buffer = Arrays.copyOf(head.toCharArray(), Math.max(head.length(), 1 << 16));
    limit = head.length();
  }

  @Override
  public @Nullable Piece next() throws IOException {
    for (int c = peek(); c != END && unwrapped.isEmpty(); c = peek()) {
      if (c == '[' && arrayMayStart) {
        inArray = true;
        arrayMayStart = false;
      } else if (c == ']' && inArray) {
        inArray = false;
        arrayMayStart = true;
      } else if (!Limits.isSpace(c) && c != ',') {
        Piece piece = c == '{' ? object() : other();
        if (piece != null) {
          return piece;
        }
        continue;
      }
      advance();
    }
    if (!inArray || !unwrapped.isEmpty()) {
      return unwrapped.poll();
    }
    inArray = false;
    return Piece.unreadable(line, "The array has no closing ], so rounds may be missing.");
  }

  /** Null for what only surrounds rounds: a code block's fence, or a reply's headers. */
  private @Nullable Piece other() throws IOException {
    Piece piece = stray();
    int status = piece.text().contains("{") ? 0 : HttpHead.status(piece.text());
    if (status == 0) {
      boolean isFence = piece.text().startsWith("`") && Text.isFence(piece.text());
      arrayMayStart &= isFence;
      return isFence ? null : piece;
    }
    while (passLineBreak() && "\n{[".indexOf(peek()) < 0 && peek() != END) {
      stray();
    }
    while (peek() != END && Limits.isSpace(peek())) {
      advance();
    }
    arrayMayStart = true;
    // A redirect or a proxy's reply comes before the real one.
    return peek() != '{' && (status >= 400 || peek() == END)
        ? new Piece(piece.line(), "", HttpHead.withoutRound(status))
        : null;
  }

  /** Goes on to the first character of the next line that is not blank space. */
  private boolean passLineBreak() throws IOException {
    passBlanks();
    boolean broke = peek() == '\n' && advance() == '\n';
    passBlanks();
    return broke;
  }

  private void passBlanks() throws IOException {
    while (peek() == '\r' || peek() == ' ' || peek() == '\t') {
      advance();
    }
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

  /** Null if it was a wrapper, whose rounds are then queued. */
  private @Nullable Piece object() throws IOException {
    arrayMayStart = false;
    int resumed = resuming ? 1 : 0;
    resuming = false;
    int objects = resumed;
    boolean overflowed = false;
    var text = new Collected(line);
    int indent = column;
    int depth = 0;
    boolean inString = false;
    boolean escaped = false;
    boolean lineStart = false;
    char previous = ' ';
    Mark doubt = null;
    for (int c = peek(); c != END; c = peek()) {
      if (text.isTooLarge() && !overflowed) {
        overflowed = true;
        if (resumeAfterRounds(text, resumed)) {
          return null;
        }
      }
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
        Run run =
            Run.in(
                buffer,
                position,
                Math.min(limit, position + text.room()),
                depth,
                inString,
                previous);
        depth = run.depth();
        objects += run.objects();
        inString = run.inString();
        previous = run.previous();
        if (takeAscii(text, run.end())) {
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
        objects += next == '{' ? 1 : 0;
        if (depth == 0) {
          break;
        }
      }
    }
    // An object with none inside it wraps nothing, and most rounds stop here.
    if (objects > 1 && !overflowed) {
      var list = new WrappedList(text.toString());
      if (list.isWhole()
          ? list.items().size() > 1 - resumed
          : doubt == null && !list.items().isEmpty()) {
        long end = queue(text, list.items(), resumed);
        if (!list.isWhole()) {
          unwrapped.add(
              Piece.unreadable(
                  end,
                  "The list is damaged or cut short after this line's round, so rounds may be"
                      + " missing."));
        }
        return null;
      }
    }
    if (doubt != null && !(depth == 0 && text.isJson())) {
      // The round never closed, or not as JSON, so that brace did start the next one.
      unread(text.cutAt(doubt.offset()), doubt);
      everyLineStartsARound = true;
    }
    return text.piece();
  }

  /** Queues the rounds in a long wrapper's beginning, if it has any, and puts back the rest. */
  private boolean resumeAfterRounds(Collected text, int resumed) {
    List<WrappedList.Item> items = new WrappedList(text.toString()).items();
    if (items.size() < 2) {
      return false;
    }
    long end = queue(text, items, resumed);
    WrappedList.Item last = items.get(items.size() - 1);
    unread(WrappedList.upTo(last) + text.cutAt(last.end()), new Mark(0, end, 0));
    resuming = true;
    return true;
  }

  /** Returns the line on which the last item ends. */
  private long queue(Collected wrapper, List<WrappedList.Item> items, int from) {
    String text = wrapper.toString();
    long at = wrapper.line();
    int counted = 0;
    for (WrappedList.Item item : items.subList(from, items.size())) {
      at += lineBreaks(text, counted, item.start());
      unwrapped.add(new Piece(at, text.substring(item.start(), item.end()), null));
      at += lineBreaks(text, item.start(), item.end());
      counted = item.end();
    }
    return at;
  }

  private static long lineBreaks(String text, int from, int to) {
    return IntStream.range(from, to).filter(i -> text.charAt(i) == '\n').count();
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
}
