package dev.fairdraw.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Api.Reply;
import dev.fairdraw.kit.Service;
import dev.fairdraw.platform.http.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms of a round that the vector files cannot hold, through POST /verify. */
class PastedRoundsTest {
  @AutoClose private final Service api = Service.On.EMBEDDED.start();

  private final ObjectNode bare = Vectors.round("classic.json", "bare round under a trusted key");

  private Reply send(byte[] body, String type) {
    return api.call("POST", "/verify", Map.of("content-type", type), body);
  }

  private String complaint(Object round) {
    return api.post("/verify", Map.of(), round).expect(400).text("detail");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void anyEncodingMarkAndContentType(String encoding) {
    String round =
        Vectors.round("classic.json", "terms beyond ASCII").toPrettyString().replace("\n", "\r\n");
    for (String mark : List.of("", "\ufeff")) {
      for (String type :
          List.of("", "application/json", "text/plain", "application/x-www-form-urlencoded")) {
        assertThat(send((mark + round).getBytes(Charset.forName(encoding)), type).text("verdict"))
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
    var out = new ByteArrayOutputStream();
    api.verify.handleRequest(
        new ByteArrayInputStream(
            Json.write(Map.of("routeKey", "POST /verify", "body", spoiled)).getBytes(UTF_8)),
        out,
        null);
    return Response.fromPayload(out.toByteArray());
  }

  @Test
  void aLegacyCodePageIsNamedInsteadOfFailingTheSignature() {
    byte[] latin1 =
        Vectors.round("classic.json", "terms beyond ASCII").toString().getBytes(ISO_8859_1);
    assertThat(send(latin1, "application/json").expect(400).text("detail"))
        .contains("Save it as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {" 12 ", "b'12'", "1.5e+24"})
  void anAlphaThatOnlyLooksPastedIsTakenAsSigned(String alpha) {
    var signer = new TestSigner("house");
    ObjectNode round =
        Api.JSON
            .createObjectNode()
            .put("publicKey", signer.key().pem())
            .put("alpha", alpha)
            .put("chambers", 6)
            .put("bulletIndexHash", "0".repeat(64))
            .put("proof", HexFormat.of().formatHex(signer.sign(alpha.getBytes(UTF_8))));
    assertThat(api.verdictOf(round)).isEqualTo("pending");
    assertThat(api.verdictOf(round.put("alpha", "12"))).isEqualTo("failed");
  }

  @Test
  void aBinaryAlphaAsPythonPrintsIt() {
    ObjectNode round =
        Vectors.round("classic.json", "bare round, binary alpha")
            .put("alpha", "b'\\xff\\x00\\xdf.\\\\\\x1c\\xd8\\x0b\\x91^'");
    assertThat(api.verdictOf(round)).isEqualTo("consistent");
    assertThat(api.verdictOf(round.deepCopy().without("alphaHex"))).isEqualTo("consistent");
    assertThat(complaint(round.put("alpha", "other"))).contains("alphaHex");
  }

  @Test
  void aJointAlphaWithoutItsLastLineBreak() {
    ObjectNode round = Vectors.round("joint.json", "three draws, three players");
    String alpha = round.get("alpha").asText();
    for (String pasted :
        List.of(alpha.strip(), " " + alpha + "\n", "b'" + alpha.replace("\n", "\\n") + "'")) {
      assertThat(api.verdictOf(round.put("alpha", pasted))).isEqualTo("consistent");
    }
  }

  @Test
  void aRoundFromAChatWithItsWordsRetyped() {
    String round =
        Vectors.round("joint.json", "three draws, three players")
            .put("scheme", " Joint ")
            .toString()
            .replace("\"sample\"", "\"SAMPLE\"");
    assertThat(api.verdictOf("```json\r\n" + round + "\r\n```\r\n")).isEqualTo("consistent");
  }

  @Test
  void damageIsNamed() {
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
  void whatProvesNothingIsIgnoredAndNotEchoed() {
    bare.setAll(
        Api.request(
            "{'gameId': 'g', 'status': 7, 'draws': 'x', 'houseSeed': [], 'note': {}, 'signature':"
                + " null}"));
    JsonNode verdict = api.post("/verify", Map.of(), bare).json();
    assertThat(verdict.get("verdict").asText()).isEqualTo("consistent");
    assertThat(verdict.has("gameId")).isFalse();
  }
}
