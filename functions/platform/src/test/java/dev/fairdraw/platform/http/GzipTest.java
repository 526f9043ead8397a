package dev.fairdraw.platform.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.platform.RefusedException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GzipTest {
  private static final Response LONG = Response.of(200, "text/plain", "é".repeat(513));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | gzip
          true  | br;q=1.0, GZip ; q=0.5
          true  | deflate,x-gzip
          true  | *
          true  | *;q=0, gzip
          false | ''
          false | identity
          false | br, notgzip
          false | gzip;q=0
          false | *, gzip; Q=0.000
          false | *;q=0
          """)
  void onlyACallerWhoAcceptsItGetsIt(boolean compressed, String header) {
    Response reply = Gzip.asAccepted(LONG.varying("accept"), header);
    assertThat(reply.headers().get("content-encoding")).isEqualTo(compressed ? "gzip" : null);
    assertThat(reply.headers()).containsEntry("vary", "accept, accept-encoding");
  }

  @Test
  void itSurvivesThePayloadUnderAWeakTag() throws IOException {
    Response reply =
        Response.fromPayload(Gzip.asAccepted(LONG.with("etag", "\"t\""), "gzip").toPayload());
    assertThat(new GZIPInputStream(new ByteArrayInputStream(reply.bytes())))
        .hasBinaryContent(LONG.bytes());
    assertThat(reply.headers()).containsEntry("etag", "W/\"t\"");
  }

  @Test
  void whatIsShortRandomOrSecretStaysAsItIs() {
    byte[] hashes = new byte[8192];
    new Random(1).nextBytes(hashes);
    for (Response plain :
        List.of(
            Response.of(200, "text/plain", "é".repeat(512)),
            Response.binary(hashes),
            LONG.secret(),
            Problems.of(
                new RefusedException(
                    RefusedException.Code.WRONG_NONCE,
                    null,
                    "Taken.",
                    Map.of("results", LONG.body()))))) {
      assertThat(Gzip.asAccepted(plain, "gzip").bytes()).isSameAs(plain.bytes());
    }
  }

  @Test
  void aFileIsCompressedOnce() {
    var file = new Response(200, Map.of(), Content.lasting("a".repeat(2000).getBytes(UTF_8)));
    assertThat(Gzip.asAccepted(file.with("a", "b"), "gzip").bytes())
        .hasSizeLessThan(100)
        .isSameAs(Gzip.asAccepted(file, "gzip").bytes());
  }
}
