package dev.fairdraw.tests.aws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.store.DynamoGameStore;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The AWS calls that a series makes. */
class SeriesCallsTest {
  @AutoClose private final Service api = Service.On.AWS.start();
  private final String id = api.start(Api.request(Api.SERIES));

  private static List<String> calls(AwsProxy proxy, Supplier<Api.Reply> request) {
    proxy.calls.clear();
    request.get().expect(200);
    return List.copyOf(proxy.calls);
  }

  private List<String> play(int nonce, int count) {
    return calls(api.commitProxy, () -> api.play(id, Api.dice(nonce, count)));
  }

  @Test
  void aWarmPlayIsOneReadAndOneWriteAndNowAndThenAPart() {
    assertThat(play(0, 1)).containsExactly("GetItem", "Decrypt", "UpdateItem");
    assertThat(play(1, 30)).containsExactly("GetItem", "UpdateItem");
    assertThat(play(1, 30)).containsExactly("GetItem");
    assertThat(play(31, 1)).containsExactly("GetItem", "PutItem", "UpdateItem");

    api.clock.set(TestClock.START + 299);
    assertThat(play(32, 1)).containsExactly("GetItem", "UpdateItem");
    api.clock.set(TestClock.START + 300);
    assertThat(play(33, 1)).containsExactly("GetItem", "Decrypt", "UpdateItem");
  }

  @Test
  void partsAreReadOnceAndOnlyForAnEndedRecord() {
    play(0, 30);
    play(30, 1);
    assertThat(calls(api.verifyProxy, () -> api.record(id))).containsExactly("GetItem");
    assertThat(calls(api.commitProxy, () -> api.reveal(id)))
        .containsExactly("GetItem", "Decrypt", "BatchGetItem", "UpdateItem");

    String round = api.reveal(id).body();
    assertThat(calls(api.verifyProxy, () -> api.post("/verify", Map.of(), round)))
        .containsExactly("GetItem");
    assertThat(calls(api.verifyProxy, () -> api.record(id)))
        .containsExactly("GetItem", "BatchGetItem");
    assertThat(calls(api.verifyProxy, () -> api.record(id))).isEmpty();
    assertThat(calls(api.verifyProxy, () -> api.get("/verify/" + id))).containsExactly("GetItem");
  }

  // The emulator never leaves keys unprocessed, as a throttled table does.
  @ParameterizedTest
  @CsvSource({"40, true", "1, false"})
  void aBatchThatIsAnsweredInPartIsFinishedOrCalledAnOutage(int answered, boolean finishes) {
    try (var table =
        new Loopback(
            exchange -> {
              JsonNode keys =
                  Api.JSON.readTree(exchange.getRequestBody()).at("/RequestItems/t/Keys");
              assertThat(keys.size()).isLessThanOrEqualTo(100);
              ObjectNode reply = Api.JSON.createObjectNode();
              for (int i = 0; i < keys.size(); i++) {
                reply
                    .withArray(i < answered ? "/Responses/t" : "/UnprocessedKeys/t/Keys")
                    .add(keys.get(i));
              }
              Loopback.reply(exchange, 200, reply.toString());
            })) {
      var store =
          new DynamoGameStore(
              new Aws(new Settings(Loopback.awsAt(table.url())::get))::dynamoDb, "t");
      List<String> keys = IntStream.range(0, 150).mapToObj(part -> "g#" + part).toList();

      if (finishes) {
        assertThat(store.parts(keys)).containsOnlyKeys(keys);
      } else {
        assertThatThrownBy(() -> store.parts(keys)).isInstanceOf(UnavailableException.class);
      }
    }
  }
}
