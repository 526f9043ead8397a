package dev.fairdraw.lists.entrants;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What a column's heading says that it holds. */
enum Heading {
  /** A person's name, or the name that they go by. */
  NAME,
  FIRST_NAME,
  MIDDLE_NAME,
  LAST_NAME,
  /** A person by their role, such as "Recipient". */
  ROLE,
  /** A wallet's or a postal one. */
  ADDRESS,
  EMAIL,
  NUMBER,
  PHONE,
  TICKETS,
  /** Marks a header, but never holds names. */
  TIME,
  /** Likewise: the name of a ticket, an event or some other thing. */
  THING,
  OTHER;

  private static final String WHO =
      "entrant|participant|attendee|contestant|user|player|member|holder|owner|account|customer|subscriber|author|guest|buyer";
  // Only in a table do these make a header, since each could be somebody's user name.
  private static final String MORE_WHO =
      "recipient|donor|student|employee|supporter|purchaser|commenter|follower|volunteer|patron|viewer|respondent|staff|child|pupil";
  private static final String SITE = "discord|twitter|telegram|twitch|instagram|minecraft";
  private static final Pattern TIMES =
      Pattern.compile("timestamp|date(time)?|joined|created(at)?|submitted(at)?");
  private static final Pattern NAMES =
      Pattern.compile(
          "(full|display|screen|nick|"
              + WHO
              + "|"
              + MORE_WHO
              + "|"
              + SITE
              + ")*names?|(x|"
              + SITE
              + ")?handles?|(discord|gamer)tags?"
              + "|nombre(completo|yapellidos?)|nomcomplet|nomecompleto|namn|navn|(nom|nombre|nome|naam|imie|pseudo|usuario)s?|(benutzer)?namen?|имя|фио|姓名|名字|名前|氏名|이름");
  private static final Pattern FIRST_NAMES =
      Pattern.compile(
          "(" + WHO + ")?(first|given|fore)names?|fname|first|prenoms?|vornamen?|voornaam");
  private static final Pattern LAST_NAMES =
      Pattern.compile(
          "("
              + WHO
              + ")?(last|family|sur)names?|lname|last(initial)?|apellidos?|nachnamen?|nomdefamille|achternaam|cognome|sobrenome|nazwisko|фамилия");
  private static final Pattern ROLES =
      Pattern.compile(
          "(" + WHO + "|" + MORE_WHO + "|participante)s?|person|people|teilnehmer|участник");
  private static final Pattern ADDRESSES =
      Pattern.compile(
          "(wallet|holder|owner|eth|evm|solana|postal|street|home|mailing)?(address(es)?|wallets?)");
  private static final Pattern EMAILS =
      Pattern.compile("emails?(address(es)?)?|correo(electronico)?|courriel|emailadresse");
  private static final Pattern THINGS =
      Pattern.compile(
          "(.*(ticket|event|product|item|prize|company|business|organi[sz]ation|school|venue|file|token|collection|contract|campaign"
              + "|form|sheet|option|variant|plan|tier|type|group|course|class|street|city|country|province|state|store|shop|brand"
              + "|domain|host|channel|server|role|session|project|department|pet|dog|cat|referrer|bank|category|location|list))s?names?");
  // Each of these could be somebody's user name.
  private static final Pattern WEAK =
      Pattern.compile(
          "first|last|chance|user|player|member|holder|owner|account|customer|subscriber|author|guest|buyer|person|people|wallet|handle|nom|nome|date|id|uid|tel|cell|sms|mobile|handy|("
              + MORE_WHO
              + ")s?");
  private static final Pattern NOT_SURELY_TICKETS =
      Pattern.compile("(total)?(votes|points|count|shares)");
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

  private static final List<Map.Entry<Pattern, Heading>> WHOLE =
      List.of(
          Map.entry(FIRST_NAMES, FIRST_NAME),
          Map.entry(Pattern.compile("middle(names?|initial)"), MIDDLE_NAME),
          Map.entry(LAST_NAMES, LAST_NAME),
          Map.entry(NAMES, NAME),
          Map.entry(ROLES, ROLE),
          Map.entry(ADDRESSES, ADDRESS),
          Map.entry(EMAILS, EMAIL),
          Map.entry(AMOUNTS, TICKETS),
          Map.entry(TIMES, TIME),
          Map.entry(NUMBERS, NUMBER),
          Map.entry(PHONES, PHONE));

  boolean namesPeople() {
    return compareTo(PHONE) <= 0;
  }

  static Heading of(String cell) {
    // "Name of entrant" is "entrant name".
    String word = word(cell).replaceFirst("^nameof(?:the|your)?(.+)", "$1name");
    Heading whole = whole(word);
    if (whole != OTHER) {
      return whole;
    }
    if (THINGS.matcher(word).matches()) {
      return THING;
    }
    if (word.matches(".+names?")) {
      return word.matches(".*(first|given)names?")
          ? FIRST_NAME
          : word.matches(".*(last|family|sur)names?") ? LAST_NAME : NAME;
    }
    if (word.matches(".+e?mail(address)?") && word.contains("email")) {
      return EMAIL;
    }
    boolean phone =
        (!word.isEmpty()
            && WORD_BREAK
                .splitAsStream(cell)
                .anyMatch(
                    each ->
                        word(each)
                            .matches("(tele|cell)?phone|tele?fono?|mobile|whatsapp|cell|tel|sms")));
    return phone ? PHONE : OTHER;
  }

  private static Heading whole(String word) {
    return WHOLE.stream()
        .filter(each -> each.getKey().matcher(word).matches())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(OTHER);
  }

  /** Whether it is surely a heading, and not an entrant who goes by that word. */
  static boolean isSure(String cell) {
    String word = word(cell);
    return !WEAK.matcher(word).matches() && whole(word) != OTHER;
  }

  /**
   * Whether it may be a file's only heading. "CoolName" is an entrant, and "Runner name" is not.
   */
  static boolean canStandAlone(String cell) {
    String word = word(cell);
    return whole(word) != OTHER || !word.matches(".+names?") || cell.matches("(?i).+[ _]names?:?");
  }

  /** Whether it is "Name" or "Full name", which need no first and last name beside them. */
  static boolean isWholeName(String cell) {
    return word(cell).matches("(full)?name");
  }

  /** Whether it may hold tickets, though it is no heading that is known for them. */
  static boolean mentionsTickets(String cell) {
    return word(cell).matches(".*(tickets|entries|chances|lose|billets|boletos|biglietti|口数).*");
  }

  /** Whether it is a person's own id, and not an order's or a ticket's. */
  static boolean isPersonsId(String cell) {
    return word(cell).matches("(user|member|customer|player|account|discord|student|employee)id");
  }

  /** Whether it is whoever paid or gets the parcel, who comes second to whoever takes part. */
  static boolean isSecondary(String cell) {
    return word(cell).matches("(buyer|purchaser|shipping|nick).*");
  }

  /** Whether it counts something that is only sometimes tickets. */
  static boolean isWeakForTickets(String cell) {
    return NOT_SURELY_TICKETS.matcher(word(cell)).matches();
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
