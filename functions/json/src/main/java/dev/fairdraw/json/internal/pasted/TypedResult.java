package dev.fairdraw.json.internal.pasted;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.json.internal.reading.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A bet's result as a site shows it or a player types it, in the shape that a bare bet states it.
 */
final class TypedResult {
  private static final List<String> RANKS = List.of("2 3 4 5 6 7 8 9 10 J Q K A".split(" "));
  private static final Pattern CARD = Pattern.compile("(.+)([DHSC])|([DHSC])(.+)");
  // Thousands are plain only beside decimals: "1,234" alone could be either.
  private static final Pattern THOUSANDS =
      Pattern.compile("[0-9]{1,3}(?:([., ])[0-9]{3}){1,4}(?!\\1)[.,][0-9]+ ?[xX×]?");
  private static final Pattern ONE_OR_A_THOUSAND =
      Pattern.compile("[1-9][0-9]{0,2}[.,][0-9]{3} ?[xX×]?");

  private TypedResult() {}

  /** Text, or a list of it. Whatever is not understood is left for the round's reader to refuse. */
  static Object of(String game, String shown) {
    String typed =
        shown
            .replaceAll("[\u00a0\u202f]", " ")
            .replaceAll("[\ufe0e\ufe0f]|^(?i:win|won|loss|lose|lost)\n", "");
    List<String> parts =
        Stream.of(typed.split("[\\s,;|\\[\\]]+", -1)).filter(part -> !part.isEmpty()).toList();
    if (game.equals("cards") || game.equals("deck")) {
      return parts.stream().map(TypedResult::card).toList();
    }
    // A lone number in a game of hands is a total or a payout.
    if (Vocabulary.drawOf(game).equals(Optional.of(CasinoDraw.Kind.CARDS))) {
      List<String> cards = parts.stream().map(TypedResult::card).toList();
      return typed.startsWith("[") || !cards.equals(parts) ? cards : typed;
    }
    if (typed.startsWith("[") || game.equals("mines") || game.equals("keno")) {
      return parts;
    }
    // The numbers under a lone result are a slider's marks, or a payout.
    typed = typed.lines().findFirst().orElse("");
    // One number for plinko is its slot, which a spreadsheet may write as "8,0".
    if (game.equals("plinko") && typed.matches("[^ ,;|]*+([ ,;|]++[^ ,;|]++){2}.*")) {
      return parts;
    }
    if (game.equals("limbo") && ONE_OR_A_THOUSAND.matcher(typed).matches()) {
      // With a comma, which the reader refuses; with a point it would cut it to hundredths.
      return typed.replace('.', ',');
    }
    if (game.equals("dice") || game.equals("limbo")) {
      Matcher grouped = THOUSANDS.matcher(typed);
      return (grouped.matches() ? typed.replace(grouped.group(1), "") : typed).replace(',', '.');
    }
    // "2.0" is a spreadsheet's 2, but "2.00" is more likely a payout.
    return typed
        .replaceAll("(?i) ?\\(?\\b(red|black|green)\\b\\)? ?", "")
        .replaceFirst("[.,]0$", "")
        .replaceFirst("^([0-9]++),([0-9]++ ?[xX×]?)$", "$1.$2");
  }

  /** "K♥", "♥K" or "kh". */
  private static String card(String typed) {
    Matcher card =
        CARD.matcher(
            typed
                .toUpperCase(Locale.ROOT)
                .replace('♦', 'D')
                .replace('♥', 'H')
                .replace('♠', 'S')
                .replace('♣', 'C'));
    if (!card.matches()) {
      return typed;
    }
    String rank = requireNonNullElse(card.group(1), card.group(4));
    int index = RANKS.indexOf(rank.equals("T") ? "10" : rank);
    return index < 0
        ? typed
        : String.valueOf(
            4 * index + "DHSC".indexOf(requireNonNullElse(card.group(2), card.group(3))));
  }
}
