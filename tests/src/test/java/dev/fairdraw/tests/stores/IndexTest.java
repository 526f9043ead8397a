package dev.fairdraw.tests.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.TestChain;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.Emulator;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.Template;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The index of unfinished games on DynamoDB, and tables that lack it. */
class IndexTest {
  @Test
  void gamesAreSpreadOverPartitionsAndLeaveWhenTheyEnd() throws IOException {
    try (Service api = Service.On.AWS.start()) {
      IntStream.range(0, 12)
          .forEach(i -> api.start(Api.request(Api.SERIES).put("gameId", "g" + i)));
      Supplier<Stream<String>> queues =
          () ->
              Emulator.DYNAMODB
                  .scan(
                      scan ->
                          scan.tableName(api.settings.get(Settings.TABLE)).indexName("unfinished"))
                  .items()
                  .stream()
                  .map(item -> item.get("sweepQueue").s());
      assertThat(queues.get().distinct()).hasSize(4);
      api.clock.set(TestClock.START + 86_400);
      api.sweep().expect(200);
      assertThat(queues.get()).isEmpty();

      api.commitProxy.calls.clear();
      api.sweep().expect(200);
      assertThat(api.commitProxy.calls).containsExactly("Query", "Query", "Query", "Query");
    }
  }

  @Test
  void theReleasedTableServesEveryReleasedRouteAndSaysWhatToAdd() throws IOException {
    String table =
        Emulator.newTable(
            Template.load("tests/fixtures/released/template.yaml")
                .at("/Resources/Table/Properties"));
    try (Service api = Service.On.AWS.start(TestChain.CHAIN, Map.of(Settings.TABLE, table))) {
      String id = api.start(Api.joint(1).put("drawIn", 10));
      api.sendSeed(id, 0).expect(200);
      api.sendBeacon(id, TestChain.signature(api.record(id).json().get("beaconRound").asLong()))
          .expect(200);
      api.outcome(id).expect(200);
      assertThat(api.verdictOf(api.reveal(id).body())).isEqualTo("verified");
      api.get("/health").expect(200);
      assertThat(List.of(api.list(""), api.sweep()))
          .allSatisfy(
              reply ->
                  assertThat(reply.expect(503).text("detail"))
                      .contains("unfinished", "sweepQueue", "sweepAt", "upgrade --aws"));
    }
  }

  @Test
  void healthFailsWhileTheTableIsOutOfReach() throws IOException {
    try (Service api = Service.On.AWS.start()) {
      api.verifyProxy.inject(call -> AwsProxy.Fault.DENIED);
      api.get("/health").expect(503, "unavailable");
    }
  }
}
