package dev.fairdraw.lists.entrants;

import static dev.fairdraw.lists.entrants.Lists.read;
import static dev.fairdraw.lists.entrants.Lists.shown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.kit.Workbooks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DoubtsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '`',
      textBlock =
          """
          Name,Order state¶Ana,Paid¶Bo,Cancelled¶Cy,Checked in ¦ "cancelled" (1) under "Order state" ¦ 1 Ana / 1 Cy
          Name,Attending?¶Ana,Yes¶Bo,No                        ¦ "no" (1)             ¦ 1 Ana
          Name,Refunded¶Ana,¶Bo,TRUE                           ¦ "true" (1)           ¦ 1 Ana
          Name,Email¶Al,a@x.example¶al,b@x.example¶Al,¶Al (2),c@x.example ¦ one name: "Al" ¦ 2 Al / 1 Al (3) / 1 Al (2)
          Name,Points¶Ana,40¶Bo,2                              ¦ "Points"             ¦ 1 Ana / 1 Bo
          Name,Entries¶Ana,¶Bo,¶Cy,1                           ¦ leaves out 2         ¦ 1 Ana / 1 Bo / 1 Cy
          Name,Amount¶Ana,25.00¶Bo,7.50                        ¦ prices: 25.00        ¦ 1 Ana / 1 Bo
          Name,Tickets¶A,3¶B,1¶C,2¶D,6¶E,4                     ¦ own numbers: 3, 1    ¦ 1 A / 1 B / 1 C / 1 D / 1 E
          08-10¶7                                              ¦ "08-10"              ¦ 1 08 / 1 09 / 1 10 / 1 7
          @ana¶Bo¶Ana¶B\u043e                                  ¦ "@ana" and "Ana", "Bo" and ¦ 2 @ana / 2 Bo
          Player¶Ana                                           ¦ "Player" on line 1   ¦ 1 Player / 1 Ana
          ID,Wer¶7,Ana¶9,Bo                                    ¦ "Wer" looks more     ¦ 1 Ana / 1 Bo
          Name,Email¶Ana,a@x.example¶,b@x.example              ¦ on line 3            ¦ 1 a@x.example / 1 b@x.example
          Name,Status¶Ana,wc-completed¶Bo,wc-cancelled ¦ "wc-cancelled" ¦ 1 Ana
          Name,Paid¶Ana,yes¶Bo, ¦ "" (1) ¦ 1 Ana
          Name,User ID¶Al,7¶Al,9 ¦ one name: "Al" ¦ 1 Al / 1 Al (2)
          Name,Entries¶Ana,2¶Bo,¶Cy,3 ¦ for "Bo" ¦ 2 Ana / 3 Cy
          Name,How many tickets would you like?¶Ana,2 ¦ may hold tickets ¦ 2 Ana
          Christmas raffle 2030¶¶Ana¶Bo ¦ may be a title ¦ 1 Ana / 1 Bo
          Participant;Nombre¶Ana;5¶Bo;1 ¦ "Participant" looks ¦ 1 Ana / 1 Bo
          @a @b¶@c ¦ several names ¦ 1 @a @b / 1 @c
          Address,Quantity¶4 Invented Lane,2 ¦ under "Address" ¦ 2 4 Invented Lane
          Name,ID¶,7 ¦ under "ID" ¦ 1 7
          Ana:3¶Bo                                             ¦ "Ana:3"              ¦ 1 Ana:3 / 1 Bo
          """)
  void eachNamesWhatItSawAndItsOptionSettlesIt(String text, String saw, String settled) {
    List<Doubt> doubts = read(text, null).doubts();
    assertThat(doubts).hasSize(1);
    String options = doubts.get(0).fix().toString();
    assertThat(doubts.get(0).text()).startsWith("Doubt").contains(saw).endsWith(options + ".");

    EntrantList again = read(text, options + " --hide-names");
    assertThat(shown(again)).isEqualTo(settled);
    assertThat(again.doubts()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ana¶#N/A", "Ana¶[¶Bo", "Ana¶---¶Bo", "Name,Tickets¶Ana,2¶Total,9"})
  void whatIsProbablyNobodyIsNamed(String text) {
    assertThat(read(text, null).doubts())
        .singleElement()
        .extracting(Doubt::text)
        .asString()
        .contains("--exclude");
  }

  @Test
  void rowsInsideStrayQuotesAndASecondHeaderOrSheet() {
    assertThat(read("Name,Comment¶Mal,\"hi¶Ana,hello¶Mal2,bye\"¶Cy,yo", null).doubts())
        .singleElement()
        .extracting(Doubt::saw)
        .asString()
        .contains("whole rows, from line 2");
    assertThat(read("Name,Email¶Meeting,x¶Full name,Email address¶Ana,y", null).doubts())
        .anyMatch(doubt -> doubt.text().endsWith("--header-line 3."));
    String sheet = Workbooks.sheet(Workbooks.row(Workbooks.text("Ana")));
    assertThat(EntrantList.read(Workbooks.of(sheet, sheet), Choices.NONE).doubts())
        .singleElement()
        .extracting(Doubt::text)
        .asString()
        .contains("\"S2\"", "--sheet S1");
  }

  @Test
  void aWorkbooksEmptyAmount() {
    byte[] file =
        Workbooks.of(
            Workbooks.sheet(
                Workbooks.row(Workbooks.text("Name"), Workbooks.text("Tickets")),
                Workbooks.row(Workbooks.text("Ana")),
                Workbooks.row(Workbooks.text("Bo"), Workbooks.number(1))));
    assertThat(EntrantList.read(file, Choices.NONE).doubts())
        .singleElement()
        .extracting(Doubt::saw)
        .asString()
        .contains("for \"Ana\"");
  }

  @Test
  void rowsThatAFilterHides() {
    byte[] file =
        Workbooks.of(
            Workbooks.sheet(
                Workbooks.row(Workbooks.text("Ana")),
                "<row hidden=\"1\">" + Workbooks.text("Bo") + "</row>"));
    Doubt doubt = EntrantList.read(file, Choices.NONE).doubts().get(0);
    assertThat(doubt.saw()).contains("\"Bo\"");
    assertThat(shown(EntrantList.read(file, doubt.fix()))).isEqualTo("1 Ana");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,Tickets¶Ana,1¶Bo,2¶Cy,3",
        "1001¶1002¶1003",
        "Name,Comment¶Ana,spam¶Bo,hi",
        "Name,Newsletter,Status¶Ana,no,paid¶Bo,yes,paid",
        "Name,Email¶Ana,a@x.example¶Ana,A@x.example",
        "Zoe¶Zoë¶2024-001",
        "Address,Token,Balance¶0xa,ABC,5¶0xb,ABC,7.5"
      })
  void aCleanListHasNone(String text) {
    assertThat(read(text, null).doubts()).isEmpty();
  }
}
