package dev.fairdraw.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Starts moto, and first installs it under {@code tests/target} if Python lacks it. */
final class Moto {
  private static final String MOTO = "moto[dynamodb,ssm]==5.2.1";
  private static final String NEEDS =
      "These tests need Python 3.10 or later, as python3, with its venv module. Where Docker runs,"
          + " mvn verify -Demulator=localstack needs no Python. ";

  // Held so that its standard input stays open; moto ends when this process does.
  private static Process moto;

  private Moto() {}

  static String start() {
    try {
      moto =
          Processes.builder(
                  Processes.TARGET,
                  Map.of(),
                  List.of(
                      pythonWithMoto(), Processes.ROOT.resolve("tests/python/moto_loopback.py")))
              .redirectError(
                  ProcessBuilder.Redirect.appendTo(Processes.TARGET.resolve("moto.log").toFile()))
              .start();
      String line = moto.inputReader(UTF_8).readLine();
      assertThat(line).as("moto starts; see tests/target/moto.log").startsWith("port ");
      return "http://127.0.0.1:" + line.substring("port ".length());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String pythonWithMoto() throws IOException {
    if (hasMoto("python3")) {
      return "python3";
    }
    assertThat(succeeds("python3", "import sys; assert sys.version_info >= (3, 10)"))
        .as(NEEDS)
        .isTrue();
    // Two test processes may get here at once.
    try (var file = new FileOutputStream(Processes.TARGET.resolve("moto.lock").toFile());
        var lock = file.getChannel().lock()) {
      return installMoto(Processes.TARGET.resolve("moto"));
    }
  }

  private static String installMoto(Path venv) {
    String own = venv.resolve("bin/python").toString();
    if (!Files.exists(Path.of(own)) || !hasMoto(own)) {
      Processes.Result made =
          Processes.run(Processes.TARGET, Map.of(), "python3", "-m", "venv", venv);
      assertThat(made.status()).as(NEEDS + made.out() + made.err()).isZero();
      Processes.run(
              Processes.TARGET,
              Map.of(),
              own,
              "-m",
              "pip",
              "install",
              "--quiet",
              "--no-compile",
              MOTO,
              "flask",
              "flask-cors")
          .succeeded();
    }
    return own;
  }

  private static boolean hasMoto(String python) {
    String probe =
        "import moto, moto.ssm.models, moto.moto_server.werkzeug_app; assert tuple(map(int,"
            + " moto.__version__.split('.')[:2])) >= (5, 2)";
    return succeeds(python, probe);
  }

  private static boolean succeeds(String python, String program) {
    try {
      return Processes.run(Processes.TARGET, Map.of(), python, "-c", program).status() == 0;
    } catch (IllegalStateException cannotRun) {
      return false;
    }
  }
}
