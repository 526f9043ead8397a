package dev.fairdraw.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
  private static Settings all(String value) {
    return new Settings(name -> value);
  }

  @Test
  void blanksAreDroppedAndABlankValueIsAbsent() {
    assertThat(all(" a, ,b,\n").list("X")).containsExactly("a", "b");
    assertThat(all(" https://games.example/prod// ").baseUrl())
        .contains("https://games.example/prod");
    assertThat(all(" ").flag("X")).isFalse();
    assertThatThrownBy(() -> all(" ").required("X")).hasMessage("X is not set.");
    assertThatThrownBy(() -> all("yes").flag("X")).hasMessage("X must be true or false.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "games.example",
        "ftp://a.example",
        "https://a.example?b",
        "https://a@b.example",
        "http://a.example:65536"
      })
  void anAddressThatCannotTakeAPathIsNamed(String url) {
    assertThatThrownBy(() -> all(url).baseUrl())
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(Settings.BASE_URL);
  }
}
