package dev.fairdraw.tests.register;

import static dev.fairdraw.kit.Register.proofIn;
import static dev.fairdraw.kit.Register.raffle;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.tlog.Edge;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.Register;
import dev.fairdraw.kit.Service;
import dev.fairdraw.local.data.DataFolder;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.store.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What was altered or restored in the store is not extended. */
@ParameterizedClass
@EnumSource(Service.On.class)
class RegisterCustodyTest {
  @AutoClose private final Service api;
  private final Register register;

  RegisterCustodyTest(Service.On on) {
    api = on.start();
    register = new Register(api);
    api.create(raffle("first", "Winter draw")).expect(201);
  }

  private static void expectANewRegisterToBeNeeded(Service api) {
    String head = new Register(api).head();
    Api.Reply refused = api.create(raffle("second", "")).expect(503, "unavailable");
    assertThat(refused.text("detail")).contains("start a new register");
    assertThat(refused.text("field")).isEqualTo("register");
    assertThat(new Register(api).head()).isEqualTo(head);
  }

  @Test
  void anAlteredHeadIsNotExtended() {
    String head = register.head();
    String root = register.checkpoint().root().toString();
    Edge other =
        Edge.EMPTY
            .append(
                new String(register.tiles().bundle(0).get(0), UTF_8)
                    .replace("Winter", "Summer")
                    .getBytes(UTF_8))
            .edge();
    for (String altered :
        List.of(
            head.replace("Winter", "Summer"),
            head.replace("Winter", "Summer").replace(root, other.root().toString()),
            head.replace("\\n1\\n", "\\n2\\n"),
            "{}")) {
      api.alterPart(register.headKey(), altered);
      expectANewRegisterToBeNeeded(api);
    }
    assertThat(api.storedIds()).containsExactly("first");
    assertThat(
            api.post("/register", Api.OPERATOR, "{\"new\": true}").json().findValuesAsText("size"))
        .containsExactly("0");
    api.create(raffle("second", "")).expect(201);
  }

  @Test
  void noOtherSecretPassesForItsKey() {
    String sealed = Api.parse(register.head()).get("sealed").asText();
    api.post("/register", Api.OPERATOR, "{\"new\": true}").expect(200);
    String game =
        ((Game.Sealed) api.backend.store().get(api.start(Api.joint(1))).state()).ciphertext();
    for (String other : List.of(sealed, game)) {
      api.alterPart(
          register.headKey(),
          ((ObjectNode) Api.parse(register.head())).put("sealed", other).toString());
      api.redeploy();
      assertThat(api.create(raffle("second", "")).expect(503).text("detail"))
          .contains("start a new register");
      api.record("second").expect(404);
      assertThat(register.checkpoint().size()).isZero();
    }
  }

  @Test
  void anAlteredGameGetsNoEntry() {
    String receipt = api.backend.store().get("first").toItem().receipt();
    api.alterItem("first", api.folder == null ? "progress" : "seeds", "{}");
    api.alterItem(
        "first",
        "receipt",
        receipt.replace("\"enrolment\":{", "\"enrolment\":{\"organiser\":\"other\","));
    api.create(raffle("first", "Winter draw")).expect(500, "internal");
    assertThat(register.gameIds()).containsExactly("first");
  }

  @Test
  void aRestoredStoreIsServedAndNotExtended(@TempDir Path folder) throws IOException {
    try (Service restored = restore(folder.resolve("copy"))) {
      api.create(raffle("later", "")).expect(201);
      assertThat(new Register(restored).gameIds()).containsExactly("first");
      expectANewRegisterToBeNeeded(restored);
      restored.create(raffle("first", "Winter draw")).expect(200);
      restored.create(Api.request(Api.CLASSIC)).expect(201);
      restored.post("/register", Api.OPERATOR, "{\"new\": true}").expect(200);
      assertThat(proofIn(restored.create(raffle("second", "")).expect(201)).index()).isZero();
    }
  }

  private Service restore(Path copy) throws IOException {
    Map<String, String> settings = new HashMap<>(api.settings);
    if (api.folder != null) {
      DataFolder.backUp(api.folder, copy);
      return Service.inFolder(copy, settings, TestChain.CHAIN);
    }
    String table = Emulator.newDeployment().get(Settings.TABLE);
    Emulator.DYNAMODB
        .scan(scan -> scan.tableName(settings.get(Settings.TABLE)))
        .items()
        .forEach(item -> Emulator.DYNAMODB.putItem(put -> put.tableName(table).item(item)));
    settings.put(Settings.TABLE, table);
    return Service.onAws(settings, TestChain.CHAIN);
  }

  @Test
  void aNewSigningKeyKeepsTheRegister(@TempDir Path folder) throws IOException {
    Map<String, String> settings = new HashMap<>(api.settings);
    settings.put(Settings.RETIRED_KEYS, api.backend.signer().key().pem());
    if (api.folder == null) {
      settings.put(Settings.SIGNING_KEY, Emulator.newDeployment().get(Settings.SIGNING_KEY));
    } else {
      api.close();
      DataFolder.open(folder).close();
      Files.write(
          api.folder.resolve("signing-key.pem"),
          Files.readAllBytes(folder.resolve("signing-key.pem")));
    }
    try (Service rotated =
        api.folder == null
            ? Service.onAws(settings, TestChain.CHAIN)
            : Service.inFolder(api.folder, settings, TestChain.CHAIN)) {
      Api.Reply second = rotated.create(raffle("second", "")).expect(201);
      assertThat(second.text("keyId"))
          .isNotEqualTo(rotated.create(raffle("first", "Winter draw")).expect(200).text("keyId"));
      assertThat(new Register(rotated).gameIds()).containsExactly("first", "second");
    }
  }
}
