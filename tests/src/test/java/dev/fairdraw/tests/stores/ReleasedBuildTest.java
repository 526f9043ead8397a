package dev.fairdraw.tests.stores;

import static dev.fairdraw.kit.Register.raffle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Register;
import dev.fairdraw.kit.Service;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * An operator can go back to the last release with a store that has a register, and come forward
 * again.
 */
class ReleasedBuildTest {
  @ParameterizedTest
  @EnumSource(Service.On.class)
  void itServesAndExportsEveryOtherGame(Service.On on, @TempDir Path folder) throws IOException {
    Path jar = Processes.tool("released.jar");
    assumeTrue(Files.exists(jar), "needs the release in the checkout's history");
    Map<String, String> settings =
        on == Service.On.AWS
            ? Emulator.newDeployment()
            : Map.of(Settings.OPERATOR_KEY_HASHES, Sha256.hex(Api.OPERATOR_KEY));
    Path data = folder.resolve("data");
    String plain;
    try (Service api = open(on, settings, data)) {
      new Register(api).fill(256);
      api.create(raffle("first", "")).expect(201);
      plain = api.start(Api.request(Api.CLASSIC));
    }

    Cli released = new Cli(folder).with(settings);
    Files.copy(
        jar, folder.resolve("fairdraw.jar"), java.nio.file.StandardCopyOption.REPLACE_EXISTING);
    String store = on == Service.On.AWS ? "--aws" : "--data=" + data;
    try (Cli.Server api = released.serve(store)) {
      assertThat(api.verdictOf(api.reveal(plain).expect(200).body())).isEqualTo("verified");
      api.create(Api.request(Api.SERIES)).expect(201);
      assertThat(api.record("first").expect(503).text("detail"))
          .contains("format 6", "newer release");
    }
    Processes.Result export = released.run("export", store);
    assertThat(export.out().lines()).hasSize(2);
    assertThat(export.err().lines())
        .singleElement()
        .asString()
        .contains("Game first is stored in format 6");

    try (Service api = open(on, settings, data)) {
      assertThat(Register.proofIn(api.create(raffle("second", ""))).index()).isEqualTo(257);
      assertThat(api.get("/verify/first").json().at("/registration/index").asInt()).isEqualTo(256);
    }
  }

  private static Service open(Service.On on, Map<String, String> settings, Path data)
      throws IOException {
    return on == Service.On.AWS
        ? Service.onAws(settings, TestChain.CHAIN)
        : Service.inFolder(data, settings, TestChain.CHAIN);
  }
}
