package dev.fairdraw.lists.names;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ana  Lind",
        "Ana\u00a0Lind",
        "An\u200ba Lind",
        "\u200fAna \u2060 Lind\u202c",
        "A\u00adna\u2009Lind\u3164",
        "Ana\u200d Lind\ufe0f"
      })
  void unseenCharactersAreDropped(String name) {
    assertThat(Names.plain(name)).isEqualTo("Ana Lind");
    assertThat(Names.person(name)).isEqualTo("ana lind");
  }

  @ParameterizedTest
  @ValueSource(strings = {"علی\u200cرضا", "👩\u200d🚀", "❤\ufe0f", "山田\u3000太郎"})
  void whatSpellingNeedsStaysButMakesNoSecondEntrant(String name) {
    assertThat(Names.plain(name)).isEqualTo(name);
    assertThat(Names.person(name))
        .isEqualTo(
            Names.person(name.replaceAll("[\u200c\u200d\ufe0f]", "").replace('\u3000', ' ')));
  }

  @ParameterizedTest
  @CsvSource({
    "Ana, \u0410na, true",
    "@ana, Ana, true",
    "Bill, BiIl, true",
    "Bob, B0b, true",
    "Ana, Ａｎａ, true",
    "Zoe, Zoë, false",
    "Ana, Anna, false",
    "Ali, All, false",
    "Ian, Lan, false"
  })
  void lookAlikes(String one, String other, boolean alike) {
    assertThat(Names.look(one).equals(Names.look(other))).isEqualTo(alike);
  }
}
