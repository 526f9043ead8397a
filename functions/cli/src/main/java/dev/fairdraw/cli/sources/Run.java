package dev.fairdraw.cli.sources;

/**
 * A stretch of plain ASCII inside a round, and where it leaves the {@link Splitter}. It stops
 * before a line break, an escape or the round's last brace.
 *
 * @param objects how many begin in it
 * @param previous the last character that is no space; a quote stands for any in a string
 */
record Run(int end, int depth, int objects, boolean inString, char previous) {
  static Run in(char[] text, int from, int to, int depth, boolean inString, char previous) {
    int objects = 0;
    int end = from;
    for (; end < to; end++) {
      char c = text[end];
      if (c > '"' && c < '{' && c != '\\') {
        continue;
      }
      if (c < ' ' || c >= 0x80 || c == '\\' || (c == '}' && depth == 1 && !inString)) {
        break;
      }
      if (c == '"') {
        inString = !inString;
      } else if (!inString) {
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        objects += c == '{' ? 1 : 0;
      }
    }
    int last = end - 1;
    while (last >= from && text[last] == ' ') {
      last--;
    }
    return new Run(
        end, depth, objects, inString, inString ? '"' : last < from ? previous : text[last]);
  }
}
