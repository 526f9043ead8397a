package dev.fairdraw.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.platform.http.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The command line's jar, copied out of the checkout and run from a folder of its own. */
public final class Cli {
  // The tests start the command hundreds of times.
  private static final Path ARCHIVE = archive();

  public final Path folder;

  private final Map<String, String> environment =
      new HashMap<>(Map.of("FAIRDRAW_OPERATOR_KEY", Api.OPERATOR_KEY));

  public Cli(Path folder) throws IOException {
    this.folder = folder;
    copyJarTo(folder);
  }

  // Java takes an archive only for a jar of the same name, size and time.
  private static void copyJarTo(Path folder) throws IOException {
    Files.copy(
        Processes.ROOT.resolve("functions/cli/target/fairdraw.jar"),
        folder.resolve("fairdraw.jar"),
        StandardCopyOption.COPY_ATTRIBUTES);
  }

  private static Path archive() {
    try {
      Path folder = Files.createTempDirectory(Processes.scratchFile().getParent(), "archive");
      copyJarTo(folder);
      Processes.run(
              folder,
              Map.of(),
              Processes.JAVA,
              "-XX:+UseSerialGC",
              "-XX:TieredStopAtLevel=1",
              "-XX:ArchiveClassesAtExit=classes.jsa",
              "-jar",
              "fairdraw.jar",
              "demo")
          .succeeded();
      return folder.resolve("classes.jsa");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Cli with(Map<String, String> variables) {
    environment.putAll(variables);
    return this;
  }

  /** Every run has the 128 MB heap under which the limits must hold. */
  public ProcessBuilder command(Object... arguments) {
    List<Object> command =
        new ArrayList<>(
            List.of(
                Processes.JAVA,
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:SharedArchiveFile=" + ARCHIVE,
                "-Xlog:cds*=off",
                "-Djava.io.tmpdir=" + folder,
                "-jar",
                "fairdraw.jar"));
    command.addAll(List.of(arguments));
    return Processes.builder(folder, environment, command);
  }

  public Processes.Result run(Object... arguments) {
    return Processes.run(command(arguments));
  }

  public record Timed(Processes.Result result, Duration processorTime) {}

  /** A process that has ended has no time left to ask for, so a shell reports it. */
  public Timed timed(Object... arguments) {
    ProcessBuilder builder = command(arguments);
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", "\"$@\"; status=$?; times >&2; exit $status", "sh"));
    command.addAll(builder.command());
    Processes.Result result = Processes.run(builder.command(command));
    Matcher times =
        Pattern.compile("(\\d+)m([\\d.]+)s (\\d+)m([\\d.]+)s\n\\z").matcher(result.err());
    assertThat(times.find()).as(result.err()).isTrue();
    return new Timed(
        result,
        Duration.parse("PT" + times.group(1) + "M" + times.group(2) + "S")
            .plus(Duration.parse("PT" + times.group(3) + "M" + times.group(4) + "S")));
  }

  public Path write(String name, Object content) throws IOException {
    return Files.writeString(folder.resolve(name), content.toString());
  }

  public Server serve(String... arguments) throws IOException {
    return start(
        command(Stream.concat(Stream.of("serve", "--port", "0"), Stream.of(arguments)).toArray()));
  }

  public static Server start(ProcessBuilder serve) throws IOException {
    Path output = Processes.scratchFile();
    Process process = serve.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    Pattern listening = Pattern.compile("Listening on +(\\S+)\n");
    Processes.await(
        "serve to listen",
        () -> !process.isAlive() || listening.matcher(Files.readString(output)).find());
    Matcher url = listening.matcher(Files.readString(output));
    assertThat(url.find()).as(Files.readString(output)).isTrue();
    return new Server(process, url.group(1), output);
  }

  /** A running {@code serve}. Closing it sends SIGKILL. */
  public static final class Server extends Api implements AutoCloseable {
    public final String url;
    public final Path output;

    private final Process process;

    Server(Process process, String url, Path output) {
      super(() -> (method, path, headers, body) -> send(url + path, method, headers, body));
      this.process = process;
      this.url = url;
      this.output = output;
    }

    public static Response send(
        String url, String method, Map<String, String> headers, byte[] body) {
      HttpRequest.Builder request =
          HttpRequest.newBuilder(URI.create(url))
              .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
      headers.forEach(request::header);
      try {
        HttpResponse<String> response =
            Loopback.CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
        Map<String, String> received = new HashMap<>();
        response
            .headers()
            .map()
            .forEach((name, values) -> received.put(name.toLowerCase(Locale.ROOT), values.get(0)));
        return new Response(response.statusCode(), received, response.body());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }

    public Duration processorTime() {
      return process.info().totalCpuDuration().orElseThrow();
    }

    /** As Ctrl-C would. */
    public void stop() {
      process.destroy();
      process.onExit().join();
    }

    @Override
    public void close() {
      process.destroyForcibly().onExit().join();
    }
  }
}
