package dev.fairdraw.tests.register;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.kit.LoopbackWitness;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegisterRaffleTest {
  @Test
  @LongRun
  void theFlagRegistersAndNamesAWitnessThatDidNotCosign(@TempDir Path folder) throws IOException {
    var cli = new Cli(folder);
    Path list = cli.write("names.txt", "Ana\nBo\n");
    try (var witness = new LoopbackWitness("witness.example");
        Cli.Server server = cli.serve("--witness", witness.toString())) {
      Function<String, Processes.Result> raffle =
          options ->
              cli.run(
                  (Object[])
                      ("raffle " + list + " --at 1h --server " + server.url + options)
                          .split(" ", -1));
      assertThat(raffle.apply("").succeeded().out()).contains("With --register");
      assertThat(raffle.apply(" --register --dry-run").succeeded().out())
          .contains("anyone can find it and its list");
      assertThat(server.get("/register").json().get("registers")).isEmpty();

      witness.first = exchange -> Loopback.reply(exchange, 404, "");
      Processes.Result first = raffle.apply(" --register --id winter").succeeded();
      assertThat(first.out())
          .contains("Anyone can find it there, with its list")
          .doesNotContain("With --register");
      assertThat(first.err()).contains("witness.example did not cosign", "--id winter");
      witness.heal();
      assertThat(raffle.apply(" --register --id winter").succeeded().err()).isEmpty();
      assertThat(server.get("/verify/winter").json().at("/registration/witnesses")).hasSize(1);
    }
  }
}
