package dev.fairdraw.cli.sources;

import dev.fairdraw.core.Limits;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.json.internal.pasted.Label;
import dev.fairdraw.json.internal.pasted.LabelledText;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.List;

/** Tells a source's form from its first bytes, and never from its name. */
public final class Contents {
  private static final int HEAD = 1 << 16;

  private Contents() {}

  public static Pieces of(InputStream source) throws IOException {
    var in = new BufferedInputStream(source, 1 << 16);
    if (!Unzipped.isGzip(in)) {
      return of(Text.reader(in));
    }
    var unzipped = new Unzipped(in);
    return unzipped.withItsDefect(of(Text.reader(unzipped)));
  }

  private static Pieces of(Reader in) throws IOException {
    String head = read(in, HEAD);
    if (Text.startsAsJson(Limits.trim(head))) {
      return new Splitter(head, in);
    }
    // A note above JSON Lines may list their fields.
    if (Label.isTable(head) && !hasRoundInJson(head)) {
      var whole = new PushbackReader(in, head.length());
      whole.unread(head.toCharArray());
      return new TableRows(whole);
    }
    String text = head + read(in, Json.MAX_ROUND + 1 - head.length());
    // Rounds may follow headers, a fence, or a line that is damaged or too long.
    if (Limits.trim(text).isEmpty()
        || hasRoundInJson(text)
        || (text.length() > Json.MAX_ROUND && text.lines().count() < 1000)) {
      return new Splitter(text, in);
    }
    return Pieces.of(
        text.length() > Json.MAX_ROUND
            ? List.of(
                Piece.unreadable(
                    1,
                    "Its first 8 MiB hold no round in JSON and no table's header. If it is a log,"
                        + " give it in parts."))
            : labelled(text));
  }

  private static boolean hasRoundInJson(String text) throws IOException {
    var splitter = new Splitter(text, Reader.nullReader());
    for (Piece piece = splitter.next(); piece != null; piece = splitter.next()) {
      if (piece.holdsRound()) {
        return true;
      }
    }
    return false;
  }

  /** With less than two rounds the text stays whole, for the round's reader to read or to name. */
  private static List<Piece> labelled(String text) {
    try {
      List<LabelledText.Group> groups = LabelledText.read(text);
      return groups.size() < 2
          ? List.of(new Piece(1, text, null))
          : groups.stream().map(group -> Piece.of(group.line(), group::json)).toList();
    } catch (UnreadableException tooLong) {
      return List.of(new Piece(1, "", tooLong));
    }
  }

  private static String read(Reader in, int most) throws IOException {
    var text = new StringBuilder();
    char[] buffer = new char[1 << 13];
    for (int read = 0; read >= 0 && text.length() < most; ) {
      read = in.read(buffer, 0, Math.min(buffer.length, most - text.length()));
      text.append(buffer, 0, Math.max(0, read));
    }
    return text.toString();
  }
}
