package dev.fairdraw.tests.register;

import static dev.fairdraw.kit.Register.proofIn;
import static dev.fairdraw.kit.Register.raffle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.tlog.Proof;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.Effort;
import dev.fairdraw.kit.FlakyStore;
import dev.fairdraw.kit.Loopback;
import dev.fairdraw.kit.LoopbackWitness;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.platform.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Service.On.class)
class WitnessesTest {
  @AutoClose private final LoopbackWitness one = new LoopbackWitness("one.example");
  @AutoClose private final LoopbackWitness two = new LoopbackWitness("two.example");
  @AutoClose private final Service api;

  WitnessesTest(Service.On on) {
    api = on.start(TestChain.CHAIN, Map.of(Settings.WITNESSES, one + "," + two));
  }

  private List<String> cosigners(String gameId) {
    assertThat(api.create(raffle(gameId, "")).status()).isIn(200, 201);
    return api
        .get("/verify/" + gameId)
        .json()
        .at("/registration/witnesses")
        .findValuesAsText("key")
        .stream()
        .map(key -> key.substring(0, 3))
        .toList();
  }

  @Test
  void bothCosignAndANewInstanceFindsTheirSizes() {
    assertThat(api.get("/keys").body())
        .contains(one.signer.key.toString(), two.signer.key.toString())
        .doesNotContain("token");
    assertThat(cosigners("a")).containsExactly("one", "two");
    assertThat(cosigners("b")).containsExactly("one", "two");
    assertThat(cosigners("b")).containsExactly("one", "two");
    assertThat(one.seen).hasSize(2);
    api.redeploy();
    assertThat(cosigners("c")).containsExactly("one", "two");
    assertThat(one.seen).hasSize(4);
  }

  @Test
  void aWitnessThatFailsIsLoggedAndLeftOut() {
    List<Loopback.Handler> defects =
        new ArrayList<>(
            List.of(
                exchange -> Loopback.reply(exchange, 404, ""),
                exchange -> Loopback.reply(exchange, 200, "ok"),
                exchange ->
                    Loopback.reply(
                        exchange, 200, one.signer.cosign(two.seen.get(two.seen.size() - 1), 1)),
                exchange -> Loopback.reply(exchange, 200, two.signer.cosign(two.seen.get(0), 1)),
                exchange ->
                    Loopback.reply(
                        exchange,
                        200,
                        two.signer.cosign(
                            two.seen.get(two.seen.size() - 1), TestClock.START + 3603)),
                exchange -> Loopback.reply(exchange, 409, "0\n"),
                exchange -> Loopback.reply(exchange, 409, "1000\n"),
                exchange -> Loopback.reply(exchange, 200, "x".repeat(100_000))));
    if (Effort.THOROUGH) {
      defects.add(exchange -> Loopback.hang());
      defects.add(exchange -> Loopback.reply(exchange, 409, two.seen.size() % 2 + 1 + "\n"));
    }
    for (int i = 0; i < defects.size(); i++) {
      two.first = defects.get(i);
      api.log.clear();
      assertThat(cosigners("game" + i)).as("defect %d", i).containsExactly("one");
      assertThat(api.log.toString())
          .contains("The witness two.example did not cosign")
          .doesNotContain("token");
    }
    two.heal();
    assertThat(cosigners("game0")).containsExactly("one", "two");
  }

  @Test
  void aProofIsReplacedOnlyInTimeAndByOneThatKeepsItsWitnesses() {
    two.first = exchange -> Loopback.reply(exchange, 500, "");
    assertThat(cosigners("a")).containsExactly("one");
    two.heal();
    one.first = exchange -> Loopback.reply(exchange, 500, "");
    assertThat(cosigners("a")).containsExactly("one");
    one.heal();
    two.first = exchange -> api.clock.set(TestClock.START + 3603);
    assertThat(cosigners("a")).containsExactly("one");
    one.seen.clear();
    assertThat(cosigners("a")).containsExactly("one");
    assertThat(one.seen).isEmpty();
  }

  @Test
  void whenARivalReachesAWitnessFirstTheProofIsToTheLaterHead() {
    one.first =
        exchange -> {
          one.heal();
          api.create(raffle("rival", "")).expect(201);
        };
    assertThat(cosigners("slow")).containsExactly("one", "two");
    Proof proof = proofIn(api.record("slow"));
    assertThat(List.of(proof.index(), proof.checkpoint().size())).containsExactly(0L, 2L);
  }

  @Test
  void noWitnessIsWaitedForJustBeforeTheBeacon() {
    api.inject(
        call -> call.matches("advance|UpdateItem"),
        FlakyStore.Fault.FAILS_BEFORE,
        AwsProxy.Fault.DENIED);
    api.create(raffle("a", "")).expect(503);
    api.heal();
    one.seen.clear();
    api.clock.set(Chain.dueAt(api.record("a").json().get("beaconRound").asLong()) - 2);
    assertThat(cosigners("a")).isEmpty();
    assertThat(one.seen).isEmpty();
  }

  @Test
  void aRequestThatRunsOutOfTimeGetsTheProofThatItsRepeatStored() {
    one.first =
        exchange -> {
          one.heal();
          api.create(raffle("a", "")).expect(200);
          api.clock.set(TestClock.START + 3603);
        };
    assertThat(cosigners("a")).containsExactly("one", "two");
  }
}
