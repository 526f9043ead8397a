package dev.fairdraw.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.http.Events;
import dev.fairdraw.platform.http.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms of a round that the vector files cannot hold, through POST /verify. */
class PastedRoundsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final VerifyHandler handler =
      new VerifyHandler(
          id -> Optional.empty(),
          new TestSigner("another house")::key,
          Chain.QUICKNET,
          new Settings(name -> null),
          line -> {});
  private final ObjectNode bare = Vectors.round("classic.json", "bare round under a trusted key");

  private Response handle(byte[] event) throws IOException {
    var out = new ByteArrayOutputStream();
    handler.handleRequest(new ByteArrayInputStream(event), out, null);
    return Response.fromPayload(out.toByteArray());
  }

  private JsonNode send(byte[] body, String type, int status) throws IOException {
    Response response =
        handle(Events.of("POST /verify", "", Map.of("content-type", type), body, ""));
    assertThat(response.status()).as(response.body()).isEqualTo(status);
    return JSON.readTree(response.body());
  }

  private JsonNode post(Object round, int status) throws IOException {
    return send(round.toString().getBytes(UTF_8), "", status);
  }

  private String verdictOf(Object round) throws IOException {
    return post(round, 200).get("verdict").asText();
  }

  private String complaint(Object round) throws IOException {
    return post(round, 400).get("detail").asText();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void anyEncodingMarkAndContentType(String encoding) throws IOException {
    String round =
        Vectors.round("classic.json", "terms beyond ASCII").toPrettyString().replace("\n", "\r\n");
    for (String mark : List.of("", "\ufeff")) {
      for (String type :
          List.of("", "application/json", "text/plain", "application/x-www-form-urlencoded")) {
        assertThat(
                send((mark + round).getBytes(Charset.forName(encoding)), type, 200)
                    .get("verdict")
                    .asText())
            .isEqualTo("consistent");
      }
    }
  }

  @Test
  void otherEncodingsThatTheGatewayReadAsUtf8() throws IOException {
    JsonNode accented = Vectors.round("classic.json", "terms beyond ASCII");
    assertThat(asText(("\ufeff" + bare).getBytes(UTF_16LE)).body()).contains("consistent");
    assertThat(asText(("\ufeff" + accented).getBytes(UTF_16LE)).body())
        .contains("malformed-json", "octet-stream");
    assertThat(asText(accented.toString().getBytes(ISO_8859_1)).body())
        .contains("malformed-json", "Save it as UTF-8");
  }

  private Response asText(byte[] body) throws IOException {
    String spoiled = new String(body, UTF_8);
    return handle(Json.write(Map.of("routeKey", "POST /verify", "body", spoiled)).getBytes(UTF_8));
  }

  @Test
  void aLegacyCodePageIsNamedInsteadOfFailingTheSignature() throws IOException {
    byte[] latin1 =
        Vectors.round("classic.json", "terms beyond ASCII").toString().getBytes(ISO_8859_1);
    assertThat(send(latin1, "application/json", 400).get("detail").asText())
        .contains("Save it as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {" 12 ", "b'12'", "1.5e+24"})
  void anAlphaThatOnlyLooksPastedIsTakenAsSigned(String alpha) throws IOException {
    var signer = new TestSigner("house");
    ObjectNode round =
        JSON.createObjectNode()
            .put("publicKey", signer.key().pem())
            .put("alpha", alpha)
            .put("chambers", 6)
            .put("bulletIndexHash", "0".repeat(64))
            .put("proof", HexFormat.of().formatHex(signer.sign(alpha.getBytes(UTF_8))));
    assertThat(verdictOf(round)).isEqualTo("pending");
    assertThat(verdictOf(round.put("alpha", "12"))).isEqualTo("failed");
  }

  @Test
  void aBinaryAlphaAsPythonPrintsIt() throws IOException {
    ObjectNode round =
        Vectors.round("classic.json", "bare round, binary alpha")
            .put("alpha", "b'\\xff\\x00\\xdf.\\\\\\x1c\\xd8\\x0b\\x91^'");
    assertThat(verdictOf(round)).isEqualTo("consistent");
    assertThat(verdictOf(round.deepCopy().without("alphaHex"))).isEqualTo("consistent");
    assertThat(complaint(round.put("alpha", "other"))).contains("alphaHex");
  }

  @Test
  void aJointAlphaWithoutItsLastLineBreak() throws IOException {
    ObjectNode round = Vectors.round("joint.json", "three draws, three players");
    String alpha = round.get("alpha").asText();
    for (String pasted :
        List.of(alpha.strip(), " " + alpha + "\n", "b'" + alpha.replace("\n", "\\n") + "'")) {
      assertThat(verdictOf(round.put("alpha", pasted))).isEqualTo("consistent");
    }
  }

  @Test
  void aRoundFromAChatWithItsWordsRetyped() throws IOException {
    String round =
        Vectors.round("joint.json", "three draws, three players")
            .put("scheme", " Joint ")
            .toString()
            .replace("\"sample\"", "\"SAMPLE\"");
    assertThat(verdictOf("```json\r\n" + round + "\r\n```\r\n")).isEqualTo("consistent");
  }

  @Test
  void damageIsNamed() throws IOException {
    assertThat(complaint(bare.deepCopy().put("alpha", "1.7662E+24")))
        .contains("alpha", "lost digits");
    assertThat(complaint(bare.deepCopy().put("proof", bare.get("proof").asText().substring(0, 86))))
        .contains("proof must be a whole");
    assertThat(complaint(bare.deepCopy().put("salt", bare.get("salt").asText().substring(1))))
        .contains("salt", "has 63 characters");
    assertThat(complaint(bare.deepCopy().put("publicKey", "-----BEGIN EC PRIVATE KEY-----")))
        .contains("is a private key");
    assertThat(complaint(bare.deepCopy().put("Seed-Hash", "ab".repeat(64))))
        .contains("seedHash is given twice");
  }

  @Test
  void whatProvesNothingIsIgnoredAndNotEchoed() throws IOException {
    bare.put("gameId", "g").put("status", 7).put("draws", "x").putNull("signature");
    bare.putArray("houseSeed");
    bare.putObject("note");
    JsonNode verdict = post(bare, 200);
    assertThat(verdict.get("verdict").asText()).isEqualTo("consistent");
    assertThat(verdict.has("gameId")).isFalse();
  }
}
