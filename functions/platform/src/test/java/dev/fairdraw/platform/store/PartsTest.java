package dev.fairdraw.platform.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.aws.Aws;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartsTest {
  // Like a throttled table, it gives one part a batch, which takes a read of twelve past its
  // patience.
  @Test
  void aThrottledReadGoesOnWhereItStopped() {
    List<String> given = Collections.synchronizedList(new ArrayList<>());
    try (var table =
        new Loopback(
            exchange -> {
              List<String> keys =
                  Pattern.compile("g#\\d+")
                      .matcher(new String(exchange.getRequestBody().readAllBytes(), UTF_8))
                      .results()
                      .map(MatchResult::group)
                      .toList();
              given.add(keys.get(0));
              Loopback.reply(
                  exchange,
                  200,
                  Json.write(
                      Map.of(
                          "Responses",
                              Map.of(
                                  "t",
                                  List.of(
                                      Map.of(
                                          "gameId",
                                          Map.of("S", keys.get(0)),
                                          "part",
                                          Map.of("S", keys.get(0))))),
                          "UnprocessedKeys",
                              Map.of(
                                  "t",
                                  Map.of(
                                      "Keys",
                                      keys.stream()
                                          .skip(1)
                                          .map(key -> Map.of("gameId", Map.of("S", key)))
                                          .toList())))));
            })) {
      var parts =
          new Parts(
              new DynamoGameStore(
                  new Aws(new Settings(Loopback.awsAt(table.url())::get))::dynamoDb, "t"));
      List<String> all = IntStream.range(0, 12).mapToObj(number -> Parts.key("g", number)).toList();

      assertThatThrownBy(() -> parts.read("g", 12, "hash", Optional::of))
          .isInstanceOf(UnavailableException.class);
      assertThat(parts.read("g", 12, "hash", Optional::of)).contains(all);
      assertThat(given).containsExactlyInAnyOrderElementsOf(all);
    }
  }
}
