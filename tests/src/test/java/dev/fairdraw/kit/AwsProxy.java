package dev.fairdraw.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import dev.fairdraw.json.internal.fields.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;

/**
 * Stands between one function's real SDK and the emulator. It records each call, refuses any that
 * the function's role in the template would not allow, and injects faults.
 */
public final class AwsProxy implements AutoCloseable {
  public enum Fault {
    THROTTLING,
    SERVER_ERROR,
    HANG,
    LOST_REPLY,
    DENIED,
    DISABLED_KEY
  }

  /** Each attempt that arrived, by the name of its operation. */
  public final List<String> calls = Collections.synchronizedList(new ArrayList<>());

  /** Each secret that KMS drew, in hex. */
  public final List<String> secrets = Collections.synchronizedList(new ArrayList<>());

  private final List<String> forbidden = new CopyOnWriteArrayList<>();
  private final String function;
  private final Map<String, String> settings;
  private final Loopback server = new Loopback(this::handle);
  private volatile Function<String, Fault> faults = operation -> null;

  /** {@code function} is Commit or Verify. */
  public AwsProxy(String function, Map<String, String> settings) {
    this.function = function;
    this.settings = settings;
  }

  /** The function's variables, with its endpoint pointed here. */
  public Map<String, String> settings() {
    Map<String, String> through = new HashMap<>(settings);
    through.put("AWS_ENDPOINT_URL", server.url());
    return through;
  }

  /** {@code faults} gives the fault for each attempt at an operation, or null to let it through. */
  public void inject(Function<String, Fault> faults) {
    this.faults = faults;
  }

  public void heal() {
    inject(operation -> null);
  }

  private void handle(HttpExchange exchange) throws IOException, InterruptedException {
    String target = exchange.getRequestHeaders().getFirst("X-Amz-Target");
    String operation = target.substring(target.indexOf('.') + 1);
    boolean kms = !target.startsWith("DynamoDB");
    String service = target.startsWith("AmazonSSM") ? "ssm:" : kms ? "kms:" : "dynamodb:";
    byte[] body = exchange.getRequestBody().readAllBytes();
    calls.add(operation);
    if (!Template.allows(function, settings, service + operation, Api.JSON.readTree(body))) {
      forbidden.add(operation);
      refuse(exchange, 400, "AccessDeniedException");
      return;
    }
    Fault fault = faults.apply(operation);
    if (fault == null) {
      relay(exchange, forward(exchange, body));
      return;
    }
    switch (fault) {
      case THROTTLING ->
          refuse(
              exchange,
              400,
              kms ? "ThrottlingException" : "ProvisionedThroughputExceededException");
      case SERVER_ERROR ->
          refuse(exchange, 500, kms ? "KMSInternalException" : "InternalServerError");
      case DENIED -> refuse(exchange, 400, "AccessDeniedException");
      case DISABLED_KEY -> refuse(exchange, 400, "DisabledException");
      case HANG -> Loopback.hang();
      // Closing an exchange that has not been answered drops its connection.
      case LOST_REPLY -> forward(exchange, body);
    }
  }

  static HttpResponse<String> send(String url, HttpExchange exchange, byte[] body)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + "/"))
            .POST(HttpRequest.BodyPublishers.ofByteArray(body));
    for (String header : List.of("X-Amz-Target", "X-Amz-Date", "Content-Type", "Authorization")) {
      request.header(header, exchange.getRequestHeaders().getFirst(header));
    }
    return Loopback.CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  static void relay(HttpExchange exchange, HttpResponse<String> answer) throws IOException {
    answer
        .headers()
        .firstValue("x-amzn-errortype")
        .ifPresent(type -> exchange.getResponseHeaders().set("x-amzn-errortype", type));
    Loopback.reply(exchange, answer.statusCode(), answer.body());
  }

  private HttpResponse<String> forward(HttpExchange exchange, byte[] body)
      throws IOException, InterruptedException {
    HttpResponse<String> answer = send(settings.get("AWS_ENDPOINT_URL"), exchange, body);
    if (answer.statusCode() == 200
        && exchange.getRequestHeaders().getFirst("X-Amz-Target").endsWith("GenerateDataKey")) {
      byte[] dataKey = Api.JSON.readTree(answer.body()).get("Plaintext").binaryValue();
      secrets.add(secret(dataKey, Api.JSON.readTree(body).get("NumberOfBytes").asInt()));
    }
    return answer;
  }

  // The service expands LocalStack's short keys, and it is the result that must not leak.
  private static String secret(byte[] dataKey, int bytes) {
    byte[] secret = Arrays.copyOf(dataKey, bytes);
    if (dataKey.length < bytes) {
      var hkdf = new HKDFBytesGenerator(SHA256Digest.newInstance());
      hkdf.init(new HKDFParameters(dataKey, null, ("fairdraw/1 secret " + bytes).getBytes(UTF_8)));
      hkdf.generateBytes(secret, 0, bytes);
    }
    return HexFormat.of().formatHex(secret);
  }

  private static void refuse(HttpExchange exchange, int status, String type) throws IOException {
    Loopback.reply(exchange, status, Json.write(Map.of("__type", type, "message", "injected")));
  }

  @Override
  public void close() {
    server.close();
    assertThat(forbidden).as("calls that the " + function + " role does not allow").isEmpty();
  }
}
