package dev.fairdraw.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** The real {@code fairdraw serve}, whose table a test can back up and restore. */
final class Serve implements AutoCloseable {
  static final String KEY = "example-key";
  private static final Path JAR =
      Path.of(System.getProperty("fairdraw.root", "../.."), "functions/cli/target/fairdraw.jar");

  private final Path folder;
  private Process process;
  String url;

  Serve(Path folder) throws IOException {
    assertTrue(
        Files.exists(JAR),
        "These tests need "
            + JAR
            + ". Run ./fairdraw --version, and give the checkout as -Dfairdraw.root.");
    this.folder = folder;
    start(0);
  }

  private void start(int port) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var serve =
        new ProcessBuilder(
            java,
            "-XX:TieredStopAtLevel=1",
            "-jar",
            JAR.toString(),
            "serve",
            "--port",
            "" + port,
            "--data",
            folder.resolve("data").toString());
    serve.environment().clear();
    serve.environment().put("FAIRDRAW_OPERATOR_KEY", KEY);
    process = serve.redirectError(folder.resolve("log").toFile()).start();
    url =
        process
            .inputReader(UTF_8)
            .lines()
            .filter(line -> line.startsWith("Listening on"))
            .findFirst()
            .orElseThrow()
            .replaceAll(".* ", "");
  }

  void backUp() throws IOException {
    copyWhileStopped("data/games.db", "backup.db");
  }

  void restore() throws IOException {
    copyWhileStopped("backup.db", "data/games.db");
  }

  private void copyWhileStopped(String from, String to) throws IOException {
    close();
    Files.write(folder.resolve(to), Files.readAllBytes(folder.resolve(from)));
    start(URI.create(url).getPort());
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
