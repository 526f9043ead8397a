package dev.fairdraw.lists.names;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the characters that show nothing, or that steer the terminal or the text's direction. One
 * that real spelling needs stays, such as a joiner in Persian or inside an emoji.
 */
public final class Unseen {
  private static final String HIDDEN =
      "[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\x{34f}\\x{115f}\\x{1160}\\x{17b4}\\x{17b5}"
          + "\\x{180b}-\\x{180f}\\x{2065}\\x{2800}\\x{3164}\\x{fe00}-\\x{fe0f}\\x{ffa0}"
          + "\\x{fff0}-\\x{fffc}\\x{16fe4}\\x{1d159}\\x{e0000}-\\x{e0fff}]";
  private static final String JOINING =
      "[\\p{L}\\p{M}&&[\\x{600}-\\x{dff}\\x{1000}-\\x{109f}\\x{1780}-\\x{18af}]]";
  private static final String EMOJI =
      "[\\p{So}\\x{203c}\\x{2049}\\x{2139}\\x{2194}\\x{25fb}-\\x{25fe}\\x{2934}\\x{2935}"
          + "\\x{3030}\\x{303d}\\x{1f000}-\\x{1faff}]";
  private static final String CJK = "[\\x{3041}-\\x{9fff}\\x{f900}-\\x{faff}\\x{20000}-\\x{3ffff}]";
  private static final String SPELLING =
      String.join(
          "|",
          JOINING + "[\\x{200c}\\x{200d}](?=" + JOINING + ")",
          // After a virama, a joiner may end a word.
          "[\\x{94d}\\x{9cd}\\x{d4d}\\x{dca}][\\x{200c}\\x{200d}]",
          "[\\x{1820}-\\x{18aa}][\\x{180b}-\\x{180e}]",
          // The flags of England, Scotland and Wales.
          "\\x{1f3f4}\\x{e0067}\\x{e0062}[\\x{e0061}-\\x{e007a}]{3}\\x{e007f}",
          EMOJI + "(?:\\x{fe0f}?\\x{200d}(?=" + EMOJI + ")|[\\x{fe0e}\\x{fe0f}])",
          "[0-9#*]\\x{fe0f}\\x{20e3}",
          CJK + "(?:[\\x{fe00}-\\x{fe02}\\x{e0100}-\\x{e01ef}]|\\x{3000}(?=" + CJK + "))");

  public static final Unseen IN_TEXT = new Unseen(HIDDEN);

  /** Two names that differ only in their spaces look alike too. */
  public static final Unseen IN_NAMES = new Unseen(HIDDEN + "|[\\p{Zs}&&[^ ]]|(?<= ) ");

  private final Pattern any;
  private final Pattern outsideSpelling;

  private Unseen(String suspect) {
    any = Pattern.compile(suspect);
    outsideSpelling = Pattern.compile("(" + suspect + ")|" + SPELLING);
  }

  /** With each of them replaced. */
  String replaced(String text, UnaryOperator<String> replacement) {
    return any.matcher(text).find()
        ? outsideSpelling
            .matcher(text)
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        match.group(1) == null ? match.group() : replacement.apply(match.group())))
        : text;
  }

  /** Likewise, even where spelling needs one. */
  String allReplaced(String text, UnaryOperator<String> replacement) {
    return any.matcher(text)
        .replaceAll(match -> Matcher.quoteReplacement(replacement.apply(match.group())));
  }

  /** With each of them written as its code. */
  public String marked(String text) {
    return replaced(text, unseen -> "\\u%04x".formatted(unseen.codePointAt(0)));
  }
}
