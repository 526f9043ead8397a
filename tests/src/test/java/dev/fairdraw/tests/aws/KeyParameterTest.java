package dev.fairdraw.tests.aws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.Effort;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.Service;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Keys that change with no new version of either function. */
class KeyParameterTest {
  private static final String HASH = Sha256.hex(Api.OPERATOR_KEY);
  private static final Map<String, String> NEW_KEY = Map.of("authorization", "Bearer new");

  private final String name = Emulator.putKeys("/" + UUID.randomUUID(), HASH, "");

  @AutoClose
  private final Service api =
      Service.On.AWS.start(TestChain.CHAIN, Map.of(Settings.KEYS_PARAMETER, name));

  private void pass(int seconds) {
    api.clock.set(api.clock.now() + seconds);
  }

  private void failSsm(AwsProxy.Fault fault) {
    Stream.of(api.commitProxy, api.verifyProxy)
        .forEach(proxy -> proxy.inject(call -> call.equals("GetParameter") ? fault : null));
  }

  @Test
  void aRevokedKeyStopsWithinAMinuteThoughTheVariableStillHasIt() {
    JsonNode vector = Vectors.own("classic.json");
    JsonNode round = Vectors.round("classic.json", "signed round");
    assertThat(api.verdictOf(round)).isEqualTo("consistent");
    Emulator.putKeys(name, Sha256.hex("new"), vector.get("trustedKey").asText());
    pass(59);
    api.list("").expect(200);
    assertThat(api.verdictOf(round)).isEqualTo("consistent");
    assertThat(api.commitProxy.calls).containsOnlyOnce("GetParameter");

    pass(1);
    api.list("").expect(401);
    api.post("/games", NEW_KEY, Api.request(Api.CLASSIC)).expect(201);
    assertThat(api.verdictOf(round)).isEqualTo("verified");

    Emulator.putKeys(name, "", "");
    pass(-3600);
    api.post("/games", NEW_KEY, Api.request(Api.CLASSIC)).expect(401);
    assertThat(api.verdictOf(round)).isEqualTo("consistent");
  }

  private String linksPage() {
    return api.call("GET", "/verify/g", Map.of("accept", "text/html"), new byte[0])
        .expect(200)
        .body();
  }

  @Test
  void aCrowdAtALinkReadsNothingAtFirstAndThenAtScatteredTimes() {
    String id = api.reveal(api.start(Api.request(Api.CLASSIC))).id();
    Set<Integer> waits = new HashSet<>();
    for (int instance = 0; instance < 5; instance++) {
      api.redeploy();
      pass(3600);
      api.commitProxy.calls.clear();
      api.verifyProxy.calls.clear();
      linksPage();
      api.record(id).expect(200);
      assertThat(api.get("/verify/" + id).text("verdict")).isEqualTo("verified");
      api.forceReveal(id).expect(200);
      assertThat(api.commitProxy.calls).doesNotContain("GetParameter");
      int waited = 0;
      for (; !api.verifyProxy.calls.contains("GetParameter") && waited <= 60; waited++) {
        pass(1);
        api.call("HEAD", "/verify/g", Map.of("accept", "text/html"), new byte[0]);
      }
      waits.add(waited);
    }
    assertThat(waits).hasSizeGreaterThan(1).allMatch(waited -> waited >= 2 && waited <= 60);
  }

  @Test
  void aKeyThatOnlyTheVariableStillHasGivesNoVerdictAndIsNotListed() {
    JsonNode vector = Vectors.own("classic.json");
    String keyId = vector.get("trustedKeyId").asText();
    api.settings.put(Settings.RETIRED_KEYS, vector.get("trustedKey").asText());
    api.redeploy();
    assertThat(api.verdictOf(Vectors.round("classic.json", "signed round")))
        .isEqualTo("consistent");
    api.redeploy();
    assertThat(linksPage()).contains(keyId);
    assertThat(api.get("/keys").body()).doesNotContain(keyId);
    assertThat(linksPage()).doesNotContain(keyId);
  }

  @Test
  void aMistakeAmongTheRetiredKeysKeepsNoRevokedKeyAlive() {
    Emulator.putKeys(name, Sha256.hex("new"), "not a key");
    pass(60);
    api.list("").expect(401);
    assertThat(api.log)
        .anyMatch(line -> line.contains("warning") && line.contains(Settings.RETIRED_KEYS));
  }

  @Test
  void afterFiveMinutesOfAnyFaultOnlyTheOperatorsRoutesStop() {
    for (AwsProxy.Fault fault :
        Effort.of(
            List.of(AwsProxy.Fault.DENIED),
            List.of(
                AwsProxy.Fault.THROTTLING,
                AwsProxy.Fault.SERVER_ERROR,
                AwsProxy.Fault.HANG,
                AwsProxy.Fault.LOST_REPLY,
                AwsProxy.Fault.DENIED))) {
      String overdue = api.start(Api.joint(1).put("revealWithin", 100));
      String series = api.start(Api.request(Api.SERIES));
      failSsm(fault);
      pass(299);
      api.list("").expect(200);

      pass(1);
      assertThat(
              List.of(
                  api.create(Api.joint(1)),
                  api.outcome(overdue),
                  api.play(series, Api.dice(0, 1)),
                  api.reveal(series),
                  api.list("")))
          .allSatisfy(reply -> reply.expect(503, "unavailable"));
      assertThat(api.log.get(api.log.size() - 1)).contains("SsmRefusals");
      api.sendSeed(overdue, 0).expect(200);
      assertThat(api.verdictOf(api.reveal(overdue).expect(200).body())).isEqualTo("verified");

      failSsm(null);
      pass(1);
      api.reveal(series).expect(200);
    }
  }

  @Test
  void aStartDuringAnOutageNeverFallsBackOnTheVariablesKeys() {
    String id = api.start(Api.joint(1).put("revealWithin", 1));
    failSsm(AwsProxy.Fault.THROTTLING);
    api.redeploy();
    api.list("").expect(503, "unavailable");
    pass(1);
    api.forceReveal(id).expect(200);

    failSsm(null);
    api.settings.put(Settings.KEYS_PARAMETER, "/none");
    assertThatThrownBy(api::redeploy)
        .isInstanceOf(SetupException.class)
        .hasMessageContaining(Settings.KEYS_PARAMETER);
  }
}
