package dev.fairdraw.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.kit.Loopback;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class JdkTransportTest {
  private static byte[] gzip(byte[] plain) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(plain);
    }
    return packed.toByteArray();
  }

  private static String received(byte[] gzip) throws IOException, InterruptedException {
    try (var server =
        new Loopback(
            exchange -> {
              exchange
                  .getResponseHeaders()
                  .set(
                      "content-encoding", exchange.getRequestHeaders().getFirst("accept-encoding"));
              exchange.sendResponseHeaders(200, gzip.length);
              exchange.getResponseBody().write(gzip);
            })) {
      return JdkTransport.Shared.INSTANCE
          .send(
              new Transport.Request(
                  "GET", URI.create(server.url()), Map.of(), "", Duration.ofSeconds(30)))
          .body();
    }
  }

  @Test
  void itAsksForGzipAndUnpacksIt() throws IOException, InterruptedException {
    assertThat(received(gzip("Zoë".getBytes(UTF_8)))).isEqualTo("Zoë");
  }

  @Test
  void theLimitHoldsForWhatIsUnpacked() throws IOException, InterruptedException {
    assertThat(received(gzip(new byte[Json.MAX_ROUND])).length()).isEqualTo(Json.MAX_ROUND);
    assertThatThrownBy(() -> received(gzip(new byte[Json.MAX_ROUND + 1])))
        .hasMessage("the reply is too long");
  }

  @Test
  void aReplyThatWasCutShortIsNotTakenForWhole() throws IOException {
    byte[] whole = gzip("{}".getBytes(UTF_8));
    assertThatThrownBy(() -> received(Arrays.copyOf(whole, whole.length - 4)))
        .hasMessageContaining("damaged");
  }
}
