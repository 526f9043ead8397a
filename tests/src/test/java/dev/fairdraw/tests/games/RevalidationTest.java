package dev.fairdraw.tests.games;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Service;
import dev.fairdraw.local.server.Gateway;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.verify.VerifyHandler;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * {@code ETag} and {@code If-None-Match}: asking again is cheap, and never gives a stale answer.
 */
class RevalidationTest {
  private static Api.Reply ask(Api api, String path, String etag) {
    return api.call("GET", path, Map.of("if-none-match", etag), new byte[0]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"/games/", "/verify/"})
  void everyStepOfEveryGameChangesItsTag(String route) throws IOException {
    try (Service api = Service.On.EMBEDDED.start()) {
      String classic = api.start(Api.request(Api.CLASSIC));
      String joint = api.start(Api.joint(2).put("drawIn", 60));
      String series = api.start(Api.request(Api.SERIES));
      String signature = TestChain.signature(api.record(joint).json().get("beaconRound").asLong());
      Map<String, List<Runnable>> lives =
          Map.of(
              classic, List.of(() -> api.reveal(classic)),
              joint,
                  List.of(
                      () -> api.sendSeed(joint, 1),
                      () -> api.sendBeacon(joint, signature),
                      () -> api.sendSeed(joint, 0),
                      () -> api.reveal(joint)),
              series,
                  List.of(
                      () -> api.play(series, Api.dice(0, 30)),
                      () -> api.play(series, Api.dice(30, 1)),
                      () -> api.reveal(series)));
      lives.forEach(
          (id, steps) -> {
            Api.Reply last = api.get(route + id);
            for (Runnable step : steps) {
              String etag = last.headers().get("etag");
              assertThat(ask(api, route + id, etag).expect(304).headers())
                  .containsEntry("etag", etag)
                  .containsEntry("cache-control", "no-store");
              step.run();
              last = ask(api, route + id, etag).expect(200);
            }
            assertThat(last.headers().get("cache-control")).contains("max-age=0");
            ask(api, route + id, "\"other\", W/" + last.headers().get("etag")).expect(304);
          });
      ask(api, route + "none", "*").expect(404);
    }
  }

  @Test
  void anUnchangedRaffleCostsOneReadAndNoPart() throws IOException {
    try (Service api = Service.On.AWS.start()) {
      String id = api.start(Api.raffle(2000, 1, 0, i -> "entrant " + i));
      String etag = api.record(id).headers().get("etag");
      api.redeploy();
      api.verifyProxy.calls.clear();
      ask(api, "/games/" + id, etag).expect(304);
      assertThat(api.verifyProxy.calls).containsExactly("GetItem");
    }
  }

  @Test
  void anEndedGameIsReadOnceAMinuteAndAnOpenOneEachTime() throws IOException {
    try (Service api = Service.On.AWS.start()) {
      String open = api.start(Api.raffle(3, 1, 0, i -> "entrant " + i));
      String ended = api.reveal(api.start(Api.request(Api.CLASSIC))).id();
      api.verifyProxy.calls.clear();
      String body = api.record(ended).body();
      api.clock.set(api.clock.now() + 59);
      assertThat(api.record(ended).body()).isEqualTo(body);
      assertThat(api.verifyProxy.calls).hasSize(1);
      api.clock.set(api.clock.now() + 1);
      assertThat(api.record(ended).body()).isEqualTo(body);
      assertThat(api.verifyProxy.calls).hasSize(2);

      api.record(open);
      api.sendBeacon(
          open, TestChain.signature(api.record(open).json().get("beaconRound").asLong()));
      assertThat(api.record(open).json().has("beaconSignature")).isTrue();
      assertThat(api.verifyProxy.calls).hasSize(5);
    }
  }

  @Test
  void aVerdictsTagChangesWhenItsKeyIsNoLongerTrusted() throws IOException {
    try (Service api = Service.On.EMBEDDED.start()) {
      String id = api.reveal(api.start(Api.request(Api.CLASSIC))).id();
      var other =
          new VerifyHandler(
              api.backend.store(),
              new TestSigner("other")::key,
              TestChain.CHAIN,
              new Settings(api.settings::get),
              line -> {});
      Api rotated = new Api(() -> new Gateway(api.commit, other)::call);
      assertThat(
              ask(rotated, "/verify/" + id, api.get("/verify/" + id).headers().get("etag"))
                  .expect(200)
                  .text("verdict"))
          .isEqualTo("consistent");
    }
  }
}
