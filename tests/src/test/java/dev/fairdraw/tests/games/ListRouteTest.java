package dev.fairdraw.tests.games;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.TestChain;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Forms;
import dev.fairdraw.kit.Service;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What {@code POST /lists} adds to the readers of lists. */
class ListRouteTest {
  private static final String TEAMS =
      "Name,Tickets,Team\nAna Lind,2,\"Sales, north\"\nBo Marsh,1,Support\nChidi Oke,3,Design\n";

  @AutoClose private final Service api = Service.On.EMBEDDED.start();

  private Api.Reply read(String query, byte[] file) {
    return api.call("POST", "/lists" + query, Api.OPERATOR, file);
  }

  @Test
  void aRepeatedParameterKeepsItsCommasAndABareFlagCounts() {
    Api.Reply reply =
        read("?only=Team%3DSales,+north&only=Team=Design&one-each", TEAMS.getBytes(UTF_8));
    assertThat(reply.expect(200).body())
        .contains("\"entrants\":[\"Ana Lind\",\"Chidi Oke\"]", "\"tickets\":[\"1\",\"1\"]");
  }

  @Test
  void theBodyIsBytes() throws IOException {
    byte[] workbook = Files.readAllBytes(Forms.INPUTS.resolve("entrants/staff.xlsx"));
    assertThat(read("", workbook).expect(200).body()).contains("Chidi Oke");
    assertThat(read("", "Zo\u00eb\nBo\n".getBytes(UTF_16)).expect(200).json().toString())
        .contains("Zo\u00eb");
    read("", new byte[Json.MAX_GAME_BODY + 1]).expect(413, "too-large");
    read("", new byte[0]).expect(400, "invalid-field");
  }

  @Test
  void aRefusalNamesItsCauseAndOffersTheColumnsButNothingIsKept() {
    byte[] file = TEAMS.getBytes(UTF_8);
    read("?exclude=Bo+Marsh", file).expect(200);
    Api.Reply refused = read("?name-column=Nickname", file).expect(400, "invalid-field");
    assertThat(refused.text("detail")).contains("Nickname");
    assertThat(refused.json().at("/preview/headings/2").asText()).isEqualTo("Team");
    assertThat(read("?colour=red", file).expect(400, "invalid-field").text("detail"))
        .contains("colour");

    assertThat(api.log).hasSize(3);
    assertThat(api.log.toString()).doesNotContain("Lind", "Marsh", "Nickname", "Team", "colour");
    assertThat(api.storedIds()).isEmpty();
  }

  @Test
  void itSaysWhetherARelayIsConfigured() throws IOException {
    assertThat(read("", TEAMS.getBytes(UTF_8)).text("drawsByItself")).isEqualTo("false");
    try (Service relayed =
        Service.On.EMBEDDED.start(TestChain.CHAIN, Map.of(Settings.RELAYS, "http://127.0.0.1:1"))) {
      assertThat(relayed.post("/lists", Api.OPERATOR, TEAMS).text("drawsByItself"))
          .isEqualTo("true");
    }
  }
}
