package dev.fairdraw.tests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.Forms;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An organiser's key from keygen, through serve, to raffle, from the jar. */
class OrganiserCommandsTest {
  @Test
  @LongRun
  void theirKeyMakesRafflesUnderTheirName(@TempDir Path folder) throws IOException {
    var cli = new Cli(folder);
    Processes.Result badName = cli.run("keygen", "--organiser", "St-Mary");
    assertThat(badName.status()).isEqualTo(2);
    assertThat(badName.err()).contains("--organiser must be").hasLineCount(1);

    List<String> made =
        cli.run("keygen", "--organiser", "school")
            .out()
            .lines()
            .map(line -> line.replaceAll(".* ", ""))
            .toList();
    String key = made.get(0);
    assertThat(key).matches("school\\.fdk_[\\w-]{43}");
    assertThat(made).containsExactly(key, "school:" + Sha256.hex(key));

    cli.write("list.txt", "Ana Lind\nBo Marsh\n");
    try (Cli.Server api = cli.with(Map.of(Settings.ORGANISERS, made.get(1))).serve()) {
      cli.with(Map.of("FAIRDRAW_OPERATOR_KEY", key));
      Processes.Result raffle = cli.run("raffle", "list.txt", "--at", "1h", "--server", api.url);
      assertThat(raffle.out()).as(raffle.err()).containsPattern("/verify/school-[0-9a-f]{32}");
      Processes.Result refused =
          cli.run("raffle", "list.txt", "--at", "1h", "--server", api.url, "--id", "fair");
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("--id must begin with school-").hasLineCount(1);

      byte[] alike = Files.readAllBytes(Forms.INPUTS.resolve("entrants/look-alikes.txt"));
      Api.Reply read =
          api.call("POST", "/lists?one-each", Map.of("authorization", "Bearer " + key), alike);
      assertThat(read.expect(200).json().get("doubts").toString()).contains("Ana Lind");
      api.get("/new").expect(200);

      assertThat(Files.readString(api.output))
          .contains("New raffle:   " + api.url + "/new\nListening on")
          .contains("no draw will happen by itself; give --relay", "\"organiser\":\"school\"")
          .doesNotContain(key);
    }
  }
}
