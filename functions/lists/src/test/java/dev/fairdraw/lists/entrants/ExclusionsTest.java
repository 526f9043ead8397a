package dev.fairdraw.lists.entrants;

import static dev.fairdraw.lists.entrants.Lists.file;
import static dev.fairdraw.lists.entrants.Lists.shown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.json.FairdrawJson;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExclusionsTest {
  private static final String LIST = "Name,Email¶Ana,a@x.example¶Bo,b@x.example¶Chidi,c@x.example";
  private static final String SEED = Sha256.hex("seed");
  private static final Secret SECRET = Secret.of(new byte[Joint.SECRET_BYTES]);

  private static EntrantList without(String excluded, String options) {
    return new ListFile(file(LIST), Lists.choices(options), List.of(file(excluded))).read();
  }

  private static JointReceipt raffle(Entrants entrants) {
    return Joint.commit(
        new Header("g", 1, 2, "", List.of()),
        new JointSetup(List.of(new Raffle(entrants, 1, 1)), List.of(Sha256.hex(SEED)), 0),
        SECRET,
        new TestSigner("house"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " ana ¶BO",
        "Ana, Bo",
        "[\"Ana\", \"Bo\"]",
        "Ana,0¶Bo,2",
        "A@x.example¶Bo",
        "Name,Username,Tickets¶Ana,x,0¶Bo,y,lots"
      })
  void aListInAnyForm(String excluded) {
    assertThat(shown(without(excluded, null))).isEqualTo("1 Chidi");
  }

  @Test
  void itReportsWhoWasLeftOutAndWhoMatchedNobody() {
    EntrantList list = without("Ana¶Dara¶@bo", null);
    assertThat(list.notes())
        .contains(
            "Left out \"Ana\" on line 2, who is excluded.",
            "The excluded name \"Dara\" matched nobody.");
    assertThat(list.doubts())
        .singleElement()
        .extracting(Doubt::text)
        .asString()
        .contains("\"Bo\"", "--merge-alike");
    assertThat(shown(without("Ana¶@bo", "--merge-alike"))).isEqualTo("1 Chidi");
    assertThat(without("", null).entrants().names()).hasSize(3);
    assertThatThrownBy(() -> without(LIST, null)).hasMessageContaining("who is not excluded");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRoundLeavesOutItsWinnersAndNotItsSpares(boolean hidden) {
    var entrants = new Entrants(List.of("Ana", "Bo", "Chidi"));
    JointRound round =
        Joint.reveal(
            raffle(hidden ? entrants.hidden("g") : entrants), SECRET, Map.of(0, SEED), null);
    String winner = entrants.names().get(round.reveal().results().get(0).get(0).intValue());
    assertThat(without(FairdrawJson.write(round), null).entrants().names())
        .hasSize(2)
        .doesNotContain(winner);

    String edited = FairdrawJson.write(round).replaceFirst("\"winners\":\\[\"", "$0x");
    assertThatThrownBy(() -> without(edited, null))
        .hasMessageContainingAll("--exclude", "fails its checks");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", "@bo", "007", "'t Hart", "Lee, \"Al\"", "a;=b;'c", "TRUE", "househash"})
  void aFileOfWinnersLeavesOutItsWinnersAndNotItsSpares(String name) {
    var raffle = new Raffle(new Entrants(List.of("Ana", name, "Chidi")), 1, 1);
    byte[] winners = WinnersFile.write(raffle, List.of(1L, 0L), each -> each).getBytes(UTF_8);
    byte[] list = ("Name\tTickets\nAna\t1\n" + name + "\t1\nChidi\t1").getBytes(UTF_8);
    assertThat(new ListFile(list, Choices.NONE, List.of(winners)).read().entrants().names())
        .containsExactly("Ana", "Chidi");
  }

  @Test
  void aFileOfWinnersMayBeSavedAgainButMustNameThem() {
    String headings = "place;prize;name;tickets;number in the list¶";
    assertThat(shown(without(headings + "1;;Ana;1;1¶2;;Bo;1;2¶spare 1;;Chidi;1;3", null)))
        .isEqualTo("1 Chidi");
    assertThatThrownBy(() -> without(headings + "first;;Ana;1;1", null))
        .hasMessageContaining("Line 2 of the winners");
    assertThatThrownBy(() -> without(headings + "1;;" + Entrants.hiddenName("g", "Ana"), null))
        .hasMessageContaining("hidden names");
  }

  @Test
  void aReceiptHasNoWinnersYet() {
    String receipt =
        FairdrawJson.write(
                Joint.reveal(raffle(new Entrants(List.of("Ana", "Bo"))), SECRET, Map.of(), null))
            .replaceAll(",\"(houseSeed\":\"\\w+\"|playerSeeds\":\\[null])", "");
    assertThatThrownBy(() -> without(receipt, null)).hasMessageContaining("before the draw");
  }
}
