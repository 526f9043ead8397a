package dev.fairdraw.lists.entrants;

import static dev.fairdraw.lists.entrants.Lists.read;
import static dev.fairdraw.lists.entrants.Lists.shown;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Forms;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.lists.ListException;
import dev.fairdraw.lists.tables.Sheet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lists as organisers bring them. In these tables ¶ is a line break and → a tab. */
class EntrantListTest {
  private static final Path INPUTS = Vectors.ROOT.resolve("tests/inputs");

  @TestFactory
  Stream<DynamicTest> theSamples() {
    return Forms.read("right-results.json")
        .propertyStream()
        .filter(sample -> sample.getKey().startsWith("entrants/"))
        .map(
            sample ->
                DynamicTest.dynamicTest(
                    sample.getKey(),
                    () ->
                        check(
                            Files.readAllBytes(INPUTS.resolve(sample.getKey())),
                            sample.getValue())));
  }

  private static void check(byte[] file, JsonNode right) {
    Choices choices =
        Lists.choices(
            right.path("options").valueStream().map(JsonNode::asText).collect(joining(" ")));
    if (right.has("refusalNames")) {
      assertThatThrownBy(() -> Privacy.check(EntrantList.read(file, choices), false))
          .isInstanceOf(ListException.class)
          .hasMessageContaining(right.get("refusalNames").asText());
      return;
    }
    EntrantList list = EntrantList.read(file, choices);
    if (right.has("doubtNames")) {
      assertThat(list.doubts())
          .singleElement()
          .extracting(Doubt::text)
          .asString()
          .contains(right.get("doubtNames").asText(), " --");
    } else {
      assertThat(list.doubts()).isEmpty();
      assertThat(shown(list))
          .isEqualTo(
              right
                  .get("tickets")
                  .propertyStream()
                  .map(each -> each.getValue().asText() + " " + each.getKey())
                  .collect(joining(" / ")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '`',
      textBlock =
          """
          007¶7¶=1+1¶@ana@example.social                  ¦ ¦ 1 007 / 1 7 / 1 =1+1 / 1 @ana@example.social
          Diaz, Bo¶Ng, Al                                 ¦ ¦ 1 Diaz, Bo / 1 Ng, Al
          Ana¶Bo|TV¶"Diaz, ""B\"\"\"¶Zoë "Z" O'Neil       ¦ ¦ 1 Ana / 1 Bo|TV / 1 Diaz, "B" / 1 Zoë "Z" O'Neil
          Ana¶Player¶user1¶Saxophone Sam¶Phone Guy        ¦ ¦ 1 Ana / 1 Player / 1 user1 / 1 Saxophone Sam / 1 Phone Guy
          Zoë¶ZOË ¶ΟΔΟΣ¶οδος¶οδοσ                        ¦ ¦ 2 Zoë / 3 ΟΔΟΣ
          Nick¶Ana                                        ¦ ¦ 1 Nick / 1 Ana
          Entrants¶¶Name¶Ana                              ¦ ¦ 1 Ana
          Name¶Ana¶Name¶Bo                                ¦ ¦ 1 Ana / 1 Bo
          Participants¶Name,Phone¶Ana,07700 900123        ¦ ¦ 1 Ana
          Entrants,¶Phone,Name¶07700 900123,Ana           ¦ ¦ 1 Ana
          Player,p@x.example¶Ana,a@x.example              ¦ --name-column 1 ¦ 1 Player / 1 Ana
          Timestamp,Who are you?¶2030/01/01,Ana           ¦ ¦ 1 Ana
          What is your name?,How many tickets?¶Ana,2      ¦ ¦ 2 Ana
          Attendee Name,Ticket Quantity¶Ana,2¶Total tickets,2 ¦ ¦ 2 Ana
          Giveaway¶Name¶Ana,3                             ¦ ¦ 1 Ana,3
          Giveaway¶¶Players¶Ana                           ¦ ¦ 1 Ana
          Ticket number¶0012¶12                           ¦ ¦ 1 0012 / 1 12
          ticket¶0012¶12                                  ¦ ¦ 1 0012 / 1 12
          Ana;¶Bo;                                        ¦ ¦ 1 Ana / 1 Bo
          Ana, 3¶Player, 1                                ¦ ¦ 3 Ana / 1 Player
          Ana→1,5¶Bo→2                                    ¦ ¦ 15 Ana / 20 Bo
          sep=:¶Name:Qty¶a,b:2                            ¦ ¦ 2 a,b
          Giveaway, entries¶Name;Tickets¶Diaz, Bo;2       ¦ ¦ 2 Diaz, Bo
          Name,Winter draw¶Date,today¶¶Name,Tickets¶Ana,2 ¦ ¦ 2 Ana
          E-mail | # of tickets¶a@b.example | 2           ¦ --hide-names ¦ 2 a@b.example
          id,Full Name,Phone¶1,Ana,+44 20 7946 0000       ¦ ¦ 1 Ana
          User ID,Balance (ETH)¶123456789012345678,0.50   ¦ ¦ 5 123456789012345678
          Who,Tickets,Note¶Ana,2,"two¶lines"¶Bo¶Cy,¶Di,1  ¦ --header-line 1 --name-column who ¦ 2 Ana / 1 Di
          Who,Tickets¶Ana,2¶Who,Tickets¶Bo,1¶Total,3      ¦ ¦ 2 Ana / 1 Bo
          name,tickets¶Ana,2¶Bo,1¶,3                      ¦ ¦ 2 Ana / 1 Bo
          name,tickets¶Ana,2¶Sum,1                        ¦ ¦ 2 Ana / 1 Sum
          name;tickets¶Ana;1.204¶Bo;0,5                   ¦ ¦ 12040 Ana / 5 Bo
          name;tickets¶Ana;1,204¶Bo;1,000,000¶Cy;1,20,000 ¦ ¦ 1204 Ana / 1000000 Bo / 120000 Cy
          name;tickets¶Ana;1 204¶Bo;2'000¶Cy;3.00¶Di;100  ¦ ¦ 1204 Ana / 2000 Bo / 3 Cy / 100 Di
          name,tickets¶Ana,0.125¶Bo,1.204¶Cy,.5           ¦ ¦ 125 Ana / 1204 Bo / 500 Cy
          name;tickets¶Ana;1,204¶ana;2¶Bo;0¶Cy;7          ¦ --one-each ¦ 1 Ana / 1 Cy
          name,tickets¶Ana,lots¶Ana,0                     ¦ --tickets-column none ¦ 2 Ana
          name,points,entries¶Ana,5,2                     ¦ --tickets-column Entries ¦ 2 Ana
          First,Last¶Ana,Diaz¶Ana,Ng                      ¦ --name-column first --name-column last ¦ 1 Ana Diaz / 1 Ana Ng
          Email,Name,Address,ID¶a@b.example,Ana,4 Lane,7  ¦ ¦ 1 Ana
          Last Name,Middle name,First Name¶Diaz,,Ana¶Ng,B,Al ¦ ¦ 1 Ana Diaz / 1 Al B Ng
          name,first_name,last_name¶Ana Diaz,Ana,Diaz     ¦ ¦ 1 Ana Diaz
          Name;Vorname¶Diaz;Ana                           ¦ ¦ 1 Ana Diaz
          Nombre,Apellidos¶Ana,Diaz                       ¦ ¦ 1 Ana Diaz
          Billing first name,Billing last name¶Ana,Diaz   ¦ ¦ 1 Ana Diaz
          Event name,Ticket Name,Runner's name¶5k,Adult,Ana ¦ ¦ 1 Ana
          Order #,Donor,Contact email¶7,Ana,a@b.example   ¦ ¦ 1 Ana
          Runner name¶Ana                                 ¦ ¦ 1 Ana
          CoolName¶Ana                                    ¦ ¦ 1 CoolName / 1 Ana
          Name,Amount¶Ana,€5¶Bo,                          ¦ ¦ 1 Ana / 1 Bo
          Name,Amount (USD)¶Ana,5                         ¦ ¦ 1 Ana
          Name,Amount,Currency¶Ana,5,eur                  ¦ ¦ 1 Ana
          Name,Quantity,Amount¶Ana,2,10.00                ¦ ¦ 2 Ana
          Name,Note¶Ana,¶,call back                       ¦ ¦ 1 Ana
          ["Ana", "Name", " ana", null, "Diaz, Bo"]       ¦ ¦ 2 Ana / 1 Name / 1 Diaz, Bo
          [123456789012345678901, 7]                      ¦ ¦ 1 123456789012345678901 / 1 7
          [{"id": 1, "user": {"name": "Ana"}, "tickets": 1.204}, {"user": {"name": "Bo"}, "tickets": "2"}] ¦ ¦ 1204 Ana / 2000 Bo
          {"count": 2, "data": {"holders": [["Ana", 1], ["Bo", 1e-7]]}} ¦ ¦ 10000000 Ana / 1 Bo
          {"Ana": 3, "Bo": "1"}                           ¦ ¦ 3 Ana / 1 Bo
          [clan] Ana¶[1] Bo                               ¦ ¦ 1 [clan] Ana / 1 [1] Bo
          Ana, "Diaz, Bo", Chidi,                         ¦ ¦ 1 Ana / 1 Diaz, Bo / 1 Chidi
          Diaz, Bo; Ng, Al                                ¦ ¦ 1 Diaz, Bo / 1 Ng, Al
          @ana @bo                                        ¦ ¦ 1 @ana / 1 @bo
          7, 12, 40                                       ¦ ¦ 1 7 / 1 12 / 1 40
          Ana,3                                           ¦ ¦ 3 Ana
          Ana:2, Bo:1                                     ¦ ¦ 2 Ana / 1 Bo
          name:tickets¶a:b: 2¶¶Diaz, Bo : 1               ¦ ¦ 2 a:b / 1 Diaz, Bo
          Ana 10:30¶Bo 11:45                              ¦ ¦ 1 Ana 10:30 / 1 Bo 11:45
          Ana:2¶Bo:1                                      ¦ --separator none ¦ 1 Ana:2 / 1 Bo:1
          Ana  Lind¶Ana\u00a0Lind¶An\u200ba Lind           ¦ ¦ 3 Ana Lind
          Ana  Lind¶Ana Lind                              ¦ --exact-names ¦ 1 Ana  Lind / 1 Ana Lind
          name,a,b,tickets¶Ana,x,1,2¶Bo,Y,1,1¶Cy,z,1,n/a¶Di,x,2,1 ¦ --only A=X --only a=y --only 3=1 ¦ 2 Ana / 1 Bo
          name,tickets¶Ana,11-15¶Bo,1                     ¦ --expand-ranges ¦ 5 Ana / 1 Bo
          1. Ana¶2) Bo¶- ana ¦ ¦ 2 Ana / 1 Bo
          Last Name,First¶Ruiz,Ana ¦ ¦ 1 Ana Ruiz
          Name of entrant,Referrer name¶Ana,Mal ¦ ¦ 1 Ana
          Name,Billing Name,Shipping Name¶#1001,Ana,Bo ¦ ¦ 1 Ana
          Buyer first name,Buyer last name,Attendee first name,Attendee last name¶A,B,Ana,Ng ¦ ¦ 1 Ana Ng
          Ana,a@x.example¶Bo,b@x.example ¦ ¦ 1 Ana / 1 Bo
          {"block": 5, "balances": {"0xa": 2}} ¦ ¦ 2 0xa
          // exported¶["Ana"] ¦ ¦ 1 Ana
          7,Ana¶3,Bo                                      ¦ --name-column 2 --tickets-column 1 ¦ 7 Ana / 3 Bo
          """)
  void reads(String text, String options, String right) {
    assertThat(shown(read(text, options))).isEqualTo(right);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '`',
      textBlock =
          """
          name;tickets¶Ana;3¶¶Bo;1,204                ¦ ¦ "1,204" on line 4 is ambiguous
          name,tickets¶Ana,1.204                      ¦ ¦ "1.204" on line 2 is ambiguous
          name;tickets¶Ana;1.5¶Bo;2,5                 ¦ ¦ "2,5" on line 3 is written with a decimal comma
          name,note,tickets¶Ana,"a¶b",1¶Bo,,-3        ¦ ¦ "-3" on line 4 is negative
          sep=;¶name;tickets¶Ana;1.2E+21              ¦ ¦ "1.2E+21" on line 3 has an exponent
          name;tickets¶Ana;1,2,3                      ¦ ¦ "1,2,3" on line 2 is not a number
          name,tickets¶Ana,1¶Bo,0.000000000000000000000000000001 ¦ ¦ "1" on line 2 makes over 30 digits
          name,tickets¶Ana,1,204                      ¦ ¦ Line 2 has more columns
          name,tickets¶,3¶Bo,1                        ¦ ¦ Line 2 has no name
          name,tickets¶"Ana,3¶Bo,1                    ¦ ¦ Line 2 has a quote
          "Ana¶Diaz"¶Bo                               ¦ ¦ Line 1 has a quote
          name,tickets¶"Ana¶Diaz",3                   ¦ ¦ on line 2 must have no line break
          name,tickets¶Ana,0                          ¦ ¦ no entrant
          `  `                                        ¦ ¦ no entrant
          id¶1.23457E+17                              ¦ ¦ rounded
          Zo\ufffd                                    ¦ ¦ lost a letter
          name,points,entries¶Ana,5,2                 ¦ ¦ --tickets-column
          Donor name,Guest name¶Ana,Bo                ¦ ¦ --name-column
          name,tickets¶Ana,3                          ¦ --name-column nmae ¦ "nmae" fits no column
          Spieler,Punkte¶Ana,3                        ¦ ¦ --name-column
          Entrants:¶Ana,3¶Bo,5                        ¦ ¦ Line 1 has one heading
          Name,Tickets,¶Ana,1,204,                    ¦ ¦ Line 2 has more columns
          Joined,Tickets¶2030-01-01,3                 ¦ ¦ --name-column
          Name,Ticket¶Ana,1041                        ¦ ¦ --tickets-column
          Ana,123456789012345678¶Bo,223456789012345678 ¦ ¦ --name-column
          Timestamp,Your cell number¶today,555-0123   ¦ ¦ phone numbers
          1,Ana¶2,Bo                                  ¦ ¦ --name-column
          1,1001¶2,1002                               ¦ ¦ --name-column
          Ana,3¶Bo                                    ¦ ¦ Line 2 has no amount
          ["Ana", "Bo"                                ¦ ¦ cannot be read as JSON
          {"a": ["Ana"], "b": ["Bo"]}                 ¦ ¦ several lists
          ["Ana", {"name": "Bo"}]                     ¦ ¦ several kinds
          [{"name": "Ana", "name": "Bo"}]             ¦ ¦ "name" twice
          name,status¶Ana,in                          ¦ --only status=inn ¦ nobody has "inn" under "status", which holds "in"
          name,status¶Ana,in                          ¦ --only state=in ¦ "state" fits no column
          name,status¶Ana,in                          ¦ --only status ¦ COLUMN=VALUE
          name,tickets¶Ana,11-15                      ¦ ¦ --expand-ranges
          1-999999999999                              ¦ --expand-ranges ¦ over 500,000
          Name,Amount¶Ana,10¶Bo,20¶Mal,$1 ¦ ¦ "$1" on line 4
          {"tokens": ["A"], "holders": {"a": 5, "b": 3}} ¦ ¦ several lists
          []                                          ¦ ¦ no entrant
          Ana,3,Bo,2                                  ¦ ¦ --name-column
          Name,Email                                  ¦ ¦ no entrant
          <html><table>                               ¦ ¦ Save it as CSV
          Ana¶Bo <b.o+x@example.com>                  ¦ ¦ --hide-names
          Ana¶＋44 (0)20 7946-0000                    ¦ --hide-names ¦ phone number
          Ana +15555550100                            ¦ --hide-names ¦ phone number
          Primary phone¶555 0100                      ¦ --hide-names ¦ phone numbers
          Téléphone;Tickets¶0600000000;1              ¦ ¦ phone numbers
          name,mobileNumber¶Ana,0600000000            ¦ --name-column 2 --hide-names ¦ phone numbers
          """)
  void refuses(String text, String options, String says) {
    assertThatThrownBy(() -> read(text, options))
        .isInstanceOf(ListException.class)
        .hasMessageContaining(says);
  }

  @Test
  void itReportsAllThatItChanged() {
    assertThat(read("Winter,,¶Name,Tickets,Age¶Ana,0.5,30¶Bo,0,31¶ana,1,32", null).notes())
        .containsExactly(
            "The header is on line 2. Names are from \"Name\", and tickets from \"Tickets\".",
            "Not used, and not published: \"Age\".",
            "Left out line 1, above the header: \"Winter\".",
            "Left out \"Bo\" on line 4, with no tickets.",
            "Scaled every amount by 10^1 to make whole tickets, which changes nobody's chance.",
            "Merged \"Ana\" and \"ana\" on lines 3, 5 into one entrant.");
  }

  @Test
  void anyUnicodeEncodingIsReadAndNoOther() {
    for (String text :
        List.of(
            "Name\tTickets\r\nZoë\t2\r\n",
            "\ufeffName,Tickets\rZoë,2",
            "```csv\nName;Tickets\nZoë;2\n```\n")) {
      assertThat(
              Stream.of(UTF_8, UTF_16LE, UTF_16BE)
                  .map(charset -> shown(EntrantList.read(text.getBytes(charset), Choices.NONE))))
          .containsOnly("2 Zoë");
    }
    Map.of(
            "Ana\nZoë\n",
            "from line 2",
            "PK\3\4",
            "workbook",
            "\u00d0\u00cf\u0011\u00e0",
            "workbook",
            "\u00ff\u00fe\0\0A\0\0\0",
            "not UTF-8")
        .forEach(
            (bytes, says) ->
                assertThatThrownBy(() -> EntrantList.read(bytes.getBytes(ISO_8859_1), Choices.NONE))
                    .hasMessageContainingAll(says, "CSV UTF-8"));
  }

  @Test
  @LongRun
  void eachLimitPlusOneIsRefused() {
    String most = IntStream.range(0, 100_000).mapToObj(i -> "n" + i + "\n").collect(joining());
    assertThat(read(most, null).entrants().names()).hasSize(100_000);
    Map.of(
            most + "more",
            "over 100,000 entrants, from line 100001",
            "a\n".repeat(500_001),
            "over 500,000 rows",
            "x".repeat(201),
            "at most 200 characters",
            "a,".repeat(40_000) + "\nb",
            "over 65,536 characters",
            "\n".repeat(Sheet.MOST_BYTES + 1),
            "over 32 MiB")
        .forEach(
            (text, says) -> assertThatThrownBy(() -> read(text, null)).hasMessageContaining(says));
  }
}
