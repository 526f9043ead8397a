package dev.fairdraw.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Check;
import dev.fairdraw.core.Ecdsa;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SignatureCheck;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.pasted.Pasted;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * The project's vectors under the verify function's libsecp256k1, and other people's data under
 * both engines. The json module runs the project's vectors under Bouncy Castle.
 */
class VectorsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<NoteKey> WITNESSES = Vectors.witnesses();
  private static final Map<String, SignatureCheck> ENGINES =
      Map.of("Bouncy Castle", Ecdsa::verify, "native", NativeEcdsa.orPortable());

  private static JsonNode verdict(JsonNode vector, String trustedKeyId, SignatureCheck engine)
      throws IOException {
    try {
      Round round = Pasted.round(Vectors.text(vector));
      Verdict verdict =
          Verifier.trusting(Set.of(trustedKeyId))
              .withWitnesses(WITNESSES)
              .withSignatureCheck(engine)
              .verify(
                  round,
                  vector.has("receipt")
                      ? Pasted.savedReceipt(vector.get("receipt").toString())
                      : null);
      ObjectNode json = (ObjectNode) JSON.readTree(FairdrawJson.write(verdict));
      verdict.firstFailed().ifPresent(check -> json.put("firstFailed", check.name()));
      return json.retain(
          "verdict", "firstFailed", "bulletIndex", "results", "winners", "spares", "registration");
    } catch (UnreadableException e) {
      return JSON.createObjectNode().put("verdict", "unreadable");
    }
  }

  private static Stream<DynamicTest> cases(JsonNode file, Map<String, SignatureCheck> engines) {
    return file.get("cases")
        .valueStream()
        .map(
            vector ->
                dynamicTest(
                    vector.get("name").asText(),
                    () -> {
                      for (var engine : engines.entrySet()) {
                        assertThat(
                                verdict(
                                    vector, file.get("trustedKeyId").asText(), engine.getValue()))
                            .as(engine.getKey())
                            .isEqualTo(vector.get("expect"));
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> ownWithTheNativeEngine() {
    return Vectors.ownFiles().flatMap(file -> cases(file, Map.of("native", ENGINES.get("native"))));
  }

  @TestFactory
  Stream<DynamicTest> realBeacons() {
    return cases(Vectors.outside("beacon-rounds.json"), ENGINES);
  }

  @Test
  void otherVerifiersCasinoBets() {
    assertThat(
            Vectors.outside("casino-bets.json")
                .get("sets")
                .valueStream()
                .flatMap(set -> set.get("bets").valueStream()))
        .hasSize(459)
        .allSatisfy(
            bet ->
                assertThat(Verifier.trusting(Set.of()).verify(Pasted.round(bet.toString())))
                    .returns(Verdict.Kind.CONSISTENT, Verdict::kind)
                    .returns(Check.Result.PASS, verdict -> verdict.checks().get(1).result()));
  }

  @Test
  void otherSitesOwnBetsAndGames() {
    assertThat(
            Vectors.outside("site-bets.json")
                .get("sets")
                .valueStream()
                .flatMap(set -> set.get("bets").valueStream()))
        .hasSize(148)
        .allSatisfy(
            bet ->
                assertThat(Verifier.trusting(Set.of()).verify(Pasted.round(bet.toString())))
                    .returns(Verdict.Kind.CONSISTENT, Verdict::kind)
                    .returns(Check.Result.PASS, verdict -> verdict.checks().get(1).result()));
  }

  @Test
  void thePythonPackagesOwnRounds() throws IOException {
    JsonNode cases = Vectors.outside("vrf-py-rounds.json").get("cases");
    assertThat(cases).hasSize(14);
    for (JsonNode vector : cases) {
      for (SignatureCheck engine : ENGINES.values()) {
        assertThat(verdict(vector, "", engine).get("verdict").asText())
            .as(vector.get("name").asText())
            .isIn(
                vector.get("accepted").asBoolean()
                    ? List.of("consistent")
                    : List.of("failed", "unreadable"));
      }
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theNativeLibraryLoads() {
    assertThat(ENGINES.get("native")).isInstanceOf(NativeEcdsa.class);
  }

  @Test
  void numbersAtTheEdgesOfTheOrderFailInBothEngines() {
    String order = "fffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141";
    List<String> edges =
        List.of(
            "0".repeat(64),
            "0".repeat(63) + "1",
            order.substring(0, 63) + "0",
            order,
            "f".repeat(64));
    VerifyingKey key = new TestSigner("house").key();
    for (String r : edges) {
      for (String s : edges) {
        ENGINES.forEach(
            (name, engine) ->
                assertThat(engine.verify(key, new byte[1], HexFormat.of().parseHex(r + s)))
                    .as(name)
                    .isFalse());
      }
    }
  }
}
