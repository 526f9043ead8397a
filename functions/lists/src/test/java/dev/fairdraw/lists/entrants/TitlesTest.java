package dev.fairdraw.lists.entrants;

import static dev.fairdraw.lists.entrants.Lists.read;
import static dev.fairdraw.lists.entrants.Lists.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No line that an entrant can write leaves another entrant out. */
class TitlesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      textBlock =
          """
          Ana¶Name,Tickets¶Mallory,500                          ¦ 2 ¦ Ana
          Ana¶Bo¶¶Name,Tickets¶Mallory,500                      ¦ 4 ¦ Bo
          Ana¶Bo¶Name¶Mallory                                   ¦ 3 ¦ Ana
          Ana¶¶Name¶Mallory                                     ¦ 3 ¦ Ana
          Giveaway¶Ana¶Name,Tickets¶Mallory,500                 ¦ 3 ¦ Ana
          Ana,¶Bo,¶Name,Tickets¶Mallory,500                     ¦ 3 ¦ Bo
          Anna Page¶Name,Tickets¶Mallory,500 ¦ 2 ¦ Anna Page
          @the.giveaway.girl¶name¶@mal ¦ 2 ¦ @the.giveaway.girl
          Ana,3¶Name,Tickets¶Mallory,500                        ¦ 2 ¦ Ana,3
          Who,Note¶Ana,raffle¶Name,Tickets,x,y¶Mallory,500      ¦ 3 ¦ Who,Note
          2030-01-01,Ana¶Name,Tickets,x¶Mallory,500             ¦ 2 ¦ 2030-01-01,Ana
          Raffle ticket 1¶Raffle ticket 2¶Name,Tickets¶Mallory,5 ¦ 3 ¦ Raffle ticket 1
          Name,Tickets¶Mallory,500¶Ana                          ¦ 1 ¦ Ana
          Note,Name¶x,Mallory¶Ana                              ¦ 1 ¦ Ana
          """)
  void aHeaderAmongTheEntrantsIsRefusedUntilItIsSettled(String text, int header, String entrant) {
    assertThatThrownBy(() -> read(text, null))
        .hasMessageContainingAll(
            "leave out \"" + entrant + '"', "--header-line " + header, "--header-line none");
    assertThat(read(text, "--header-line none --separator none").entrants().names())
        .anyMatch(name -> name.startsWith(entrant));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      textBlock =
          """
          Winter Fair;;¶Name;Tickets;Age¶Ana;2;30                    ¦
          Winter Fair¶¶Name,Tickets¶Ana,2                            ¦
          Winter Fair¶Exported 2030-01-01¶¶Name,Tickets¶Ana,2        ¦
          Christmas raffle¶01.12.2030¶Name,Tickets¶Ana,2¶Page 1 of 1 ¦
          Winter¶Fair¶Name,Tickets¶Ana,2                             ¦ --header-line 3
          Wer;Wieviel¶Ana;2  ¦ --header-line 1 --name-column 1 --tickets-column 2
          Ana/2              ¦ --separator /
          """)
  void aTitleIsLeftOut(String text, String options) {
    assertThat(shown(read(text, options))).isEqualTo("2 Ana");
  }

  @ParameterizedTest
  @CsvSource({
    "--header-line 0, from 1",
    "--header-line 2, empty line",
    "--separator ab, one character"
  })
  void aBadOptionIsNamed(String options, String says) {
    assertThatThrownBy(() -> read("Name¶¶Ana", options)).hasMessageContaining(says);
  }
}
