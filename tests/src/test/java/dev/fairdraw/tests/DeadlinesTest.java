package dev.fairdraw.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Chain;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** When a game draws, closes and can be forced, and the cheat that closing stops. */
@ParameterizedClass
@EnumSource(Service.On.class)
class DeadlinesTest {
  private static final long START = TestClock.START;

  @AutoClose private final Service api;

  DeadlinesTest(Service.On on) {
    api = on.start();
  }

  @Test
  void drawInCountsFromTheTimestampAndARetryIsRecognisedByIt() {
    ObjectNode asked = Api.joint(0).put("gameId", "g").put("drawIn", 60).put("open", true);
    Api.Reply first = api.create(asked).expect(201);
    assertThat(first.json().get("beaconRound").asLong())
        .isEqualTo(Chain.firstRoundFrom(START + 60));

    api.clock.set(START + 1000);
    assertThat(api.create(asked).expect(200).body()).isEqualTo(first.body());
    api.create(asked.deepCopy().put("drawIn", 61)).expect(409, "game-exists");
    api.create(asked.deepCopy().putNull("drawIn").put("drawAt", START + 60))
        .expect(409, "game-exists");
    api.create(asked.deepCopy().putNull("drawIn").put("drawAt", 60)).expect(409, "game-exists");
  }
}
