package dev.fairdraw.cli.commands;

import dev.fairdraw.cli.demo.Demo;
import dev.fairdraw.commit.Backend;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.local.data.DataFolder;
import dev.fairdraw.local.server.Gateway;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

@Command(
    name = "demo",
    description = "Play, reveal and verify real games, catch a tampered one, and try to cheat.")
public final class DemoCommand implements Callable<Integer> {
  @Override
  public Integer call() throws IOException {
    Path scratch = Files.createTempDirectory("fairdraw-demo");
    String key = KeygenCommand.newKey();
    var settings = new Settings(Map.of(Settings.OPERATOR_KEY_HASHES, Sha256.hex(key))::get);
    try (DataFolder folder = DataFolder.open(scratch)) {
      Backend backend = folder.backend(Chain.QUICKNET, Clock.systemUTC());
      new Demo(Gateway.on(backend, settings, line -> {}).house("localhost", key), backend).run();
      return 0;
    } finally {
      try (Stream<Path> files = Files.list(scratch)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(scratch);
    }
  }
}
