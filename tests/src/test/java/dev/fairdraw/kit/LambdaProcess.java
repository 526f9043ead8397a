package dev.fairdraw.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.local.server.Gateway;
import dev.fairdraw.platform.http.Events;
import dev.fairdraw.platform.http.Response;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A packaged function under Lambda's real runtime interface client, fed by a loopback Runtime API.
 */
public final class LambdaProcess implements AutoCloseable {
  /** The deployed runtime's Java, where the machine has it. */
  public static final String JAVA = java25();

  private static final Path CLIENT_LIBRARY = unpackClientLibrary();

  private final RuntimeApi runtime = new RuntimeApi();
  private final Path output = Processes.scratchFile();
  private final long startedAt;
  private final Process process;

  /** {@code function} is Commit or Verify. */
  public static LambdaProcess of(String function, Map<String, String> variables, boolean snapStart)
      throws IOException {
    return of(Processes.ROOT, function, variables, snapStart);
  }

  /** As built in {@code checkout}. */
  public static LambdaProcess of(
      Path checkout, String function, Map<String, String> variables, boolean snapStart)
      throws IOException {
    String name = function.toLowerCase(Locale.ROOT);
    // The artifact holds its native libraries for arm64 alone. With this machine's too, it runs as
    // deployed.
    String code =
        checkout.resolve("functions/" + name + "/target/" + name + "-function.jar")
            + File.pathSeparator
            + Processes.TARGET.resolve("lib/secp256k1-kmp-jni-jvm-linux.jar")
            + File.pathSeparator
            + Processes.TARGET.resolve("lib/jblst.jar");
    return new LambdaProcess(
        code,
        Template.properties(function + "Function").get("Handler").asText(),
        variables,
        snapStart);
  }

  /** With {@code snapStart} the client runs the checkpoint hooks, and is at once told to resume. */
  public LambdaProcess(
      String code, String handler, Map<String, String> variables, boolean snapStart)
      throws IOException {
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("AWS_LAMBDA_RUNTIME_API", runtime.address());
    if (snapStart) {
      environment.put("AWS_LAMBDA_INITIALIZATION_TYPE", "snap-start");
    }
    String classPath =
        Stream.of("runtime-interface-client", "serialization", "core")
                .map(
                    jar ->
                        Processes.TARGET.resolve("lib/aws-lambda-java-" + jar + ".jar")
                            + File.pathSeparator)
                .collect(joining())
            + code;
    // The managed runtime's own collector, compiler and checkpoint hooks; the heap is that of a
    // 1,024 MB function.
    List<String> command =
        List.of(
            JAVA,
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:MaxRAM=1g",
            "-Xmx850m",
            "-Dorg.crac.Core.Compat=com.amazonaws.services.lambda.crac",
            "-Dcom.amazonaws.services.lambda.runtime.api.client.runtimeapi.NativeClient.JNI="
                + CLIENT_LIBRARY,
            "-Djava.io.tmpdir=" + Files.createTempDirectory(output.getParent(), "tmp"),
            "-cp",
            classPath,
            "com.amazonaws.services.lambda.runtime.api.client.AWSLambda",
            handler);
    startedAt = System.nanoTime();
    process =
        Processes.builder(Processes.TARGET, environment, command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    var unused =
        process
            .onExit()
            .thenRun(
                () -> {
                  runtime.started.complete("It exited: " + output());
                  runtime.answers.add("It exited.");
                });
  }

  /** Waits for start-up, and gives the error that it reported, or the empty text. */
  public String startupError() {
    return runtime.started.completeOnTimeout("It never started.", 60, TimeUnit.SECONDS).join();
  }

  public Response invoke(byte[] event) {
    runtime.events.add(event);
    try {
      String answer = runtime.answers.poll(60, TimeUnit.SECONDS);
      assertThat(answer).as(this::output).contains("statusCode");
      return Response.fromPayload(answer.getBytes(UTF_8));
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public String output() {
    try {
      return Files.readString(output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** By {@link System#nanoTime}. */
  public long startedAt() {
    return startedAt;
  }

  public long pid() {
    return process.pid();
  }

  /** The API as the template routes it to these two processes. */
  public static Api api(LambdaProcess commit, LambdaProcess verify) {
    return new Api(
        () ->
            (method, path, headers, body) -> {
              for (String function : List.of("Commit", "Verify")) {
                for (String route : Template.routeKeys(function)) {
                  Optional<String> id = Gateway.match(route, method + " " + path);
                  if (id.isPresent()) {
                    return (function.equals("Commit") ? commit : verify)
                        .invoke(Events.of(route, id.get(), headers, body, "request"));
                  }
                }
              }
              throw new AssertionError("The template has no route for " + path);
            });
  }

  // Left to themselves, all clients unpack it to one fixed path, and crash each other.
  private static Path unpackClientLibrary() {
    String name =
        "libaws-lambda-jni.linux-"
            + (System.getProperty("os.arch").equals("amd64") ? "x86_64" : "aarch_64")
            + ".so";
    try (var jar =
        FileSystems.newFileSystem(
            Processes.TARGET.resolve("lib/aws-lambda-java-runtime-interface-client.jar"))) {
      return Files.copy(
          jar.getPath("jni", name),
          Processes.TARGET.resolve("lib/" + name),
          StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String java25() {
    Path jvms = Path.of("/usr/lib/jvm");
    try (Stream<Path> installed = Files.isDirectory(jvms) ? Files.list(jvms) : Stream.empty()) {
      return installed
          .filter(home -> home.getFileName().toString().matches(".*\\b25\\b.*"))
          .map(home -> home.resolve("bin/java"))
          .filter(Files::isExecutable)
          .map(Path::toString)
          .findFirst()
          .orElse(Processes.JAVA);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    runtime.close();
  }
}
