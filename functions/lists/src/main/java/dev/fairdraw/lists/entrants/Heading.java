package dev.fairdraw.lists.entrants;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a column's heading says that it holds. */
enum Heading {
  NAME,
  /** Serves as the name if no column has one. */
  NUMBER,
  PHONE,
  TICKETS,
  /** Marks a header, but never holds names. */
  TIME,
  OTHER;

  private static final Pattern TIMES =
      Pattern.compile("timestamp|date(time)?|joined|created(at)?|submitted(at)?");

  private static final Pattern NAMES =
      Pattern.compile(
          "(full|display|screen|first|last|given|family|sur|user|nick|account|customer|member|player|entrant|participant|attendee|guest|buyer|discord|twitter|telegram|twitch|instagram|minecraft)*names?|(discord|twitter|x|telegram|instagram)?handles?|(discord|gamer)tags?|emails?(address(es)?)?|(wallet|holder|owner|eth|evm|solana)?(address(es)?|wallets?)|(entrant|participant|attendee|contestant|user|player|member|holder|owner|account|customer|subscriber|author|guest|buyer)s?|person|people|(nom|prenom|nombre|nome|naam|imie|pseudo|usuario|participante|apellido)s?|(vor|nach|benutzer)?namen?|teilnehmer|correo|courriel|имя|фио|участник|姓名|名字|名前|氏名|이름");
  // Each of these could be somebody's user name.
  private static final Pattern WEAK =
      Pattern.compile(
          "user|player|member|holder|owner|account|customer|subscriber|author|guest|buyer|person|people|wallet|handle|nom|nome|date|id|uid|tel|cell|sms|mobile|handy");
  private static final Pattern NUMBERS =
      Pattern.compile(
          "(user|member|customer|player|account|discord|ticket|entry|order)(id|number|no|nr|num|#)s?|u?id");
  private static final Pattern PHONES =
      Pattern.compile(
          "((tele|cell|mobile)?phone|tele?fo+n[oe]?|whatsapp|msisdn|tel|cell|sms|mob|mobile?|movil|celular|cellulare|handy|gsm|portable)(number|no|nr|num|nummer|#)?s?|contact(number|no)s?|телефон|电话|電話|手机");
  private static final Pattern WORD_BREAK = Pattern.compile("[\\s_./-]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern AMOUNTS =
      Pattern.compile(
          "((number|no|num)(of)?|#(of)?|howmany|total|raffle|token)?(tickets?|entries|chances?|weights?|stakes?|shares|points|balances?|amounts?|quantity|qty|count|votes|tokens)(count|quantity|qty|bought|held|purchased|sold)?|entrycount|staked|lose|anzahl|billets|boletos|bilhetes|biglietti|loten|cantidad|quantite|quantidade|билеты|票数");

  static Heading of(String cell) {
    String word = word(cell);
    if (NAMES.matcher(word).matches()) {
      return NAME;
    }
    if (AMOUNTS.matcher(word).matches()) {
      return TICKETS;
    }
    if (TIMES.matcher(word).matches()) {
      return TIME;
    }
    if (NUMBERS.matcher(word).matches()) {
      return NUMBER;
    }
    boolean phone =
        PHONES.matcher(word).matches()
            || (!word.isEmpty()
                && WORD_BREAK
                    .splitAsStream(cell)
                    .anyMatch(
                        each ->
                            word(each)
                                .matches(
                                    "(tele|cell)?phone|tele?fono?|mobile|whatsapp|cell|tel|sms")));
    return phone ? PHONE : OTHER;
  }

  /** Whether it is surely a heading, and not an entrant who goes by that word. */
  static boolean isSure(String cell) {
    String word = word(cell);
    return !WEAK.matcher(word).matches()
        && Stream.of(NAMES, AMOUNTS, NUMBERS, PHONES, TIMES)
            .anyMatch(whole -> whole.matcher(word).matches());
  }

  /**
   * Without case, accents, punctuation, a form's question or a remark in brackets. Digits stay:
   * "user1" is an entrant.
   */
  private static String word(String cell) {
    if (cell.length() > 80 || cell.contains("@")) {
      return "";
    }
    String bare =
        Normalizer.normalize(cell.replaceAll("\\(.*\\)$", ""), Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT);
    return Normalizer.normalize(
        bare.replaceAll("[^\\p{L}\\p{N}#]", "")
            .replaceFirst("^(whatis|whats|(please)?enter)?your", ""),
        Normalizer.Form.NFC);
  }
}
