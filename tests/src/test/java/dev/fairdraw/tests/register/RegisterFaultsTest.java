package dev.fairdraw.tests.register;

import static dev.fairdraw.kit.Register.proofIn;
import static dev.fairdraw.kit.Register.raffle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.client.GameRecord;
import dev.fairdraw.client.House;
import dev.fairdraw.client.JointRequest;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.tlog.Proof;
import dev.fairdraw.core.tlog.Tiles;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.FlakyStore;
import dev.fairdraw.kit.Front;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.LoopbackWitness;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Register;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Service.On.class)
class RegisterFaultsTest {
  @AutoClose private final LoopbackWitness witness = new LoopbackWitness("witness.example");
  @AutoClose private final Service api;
  private final Register register;

  RegisterFaultsTest(Service.On on) {
    api = on.start(TestChain.CHAIN, Map.of(Settings.WITNESSES, witness.toString()));
    register = new Register(api);
  }

  private static boolean isWrite(String call) {
    return call.matches("insert|insertPart|replacePart|advance|PutItem|UpdateItem");
  }

  /** From that write of the next request on, each fails before it lands. */
  private void failFromWrite(int write) {
    var writes = new AtomicInteger();
    api.inject(
        call -> isWrite(call) && writes.getAndIncrement() >= write,
        FlakyStore.Fault.FAILS_BEFORE,
        AwsProxy.Fault.DENIED);
  }

  // The first game's five writes start the register too. The 257th's four move a full bundle.
  @Test
  @LongRun
  void aFaultAtAnyWriteLosesNoEntryAndForksNothing() throws IOException {
    Service.On on = api.folder == null ? Service.On.AWS : Service.On.EMBEDDED;
    List<AwsProxy.Fault> onAws = List.of(AwsProxy.Fault.DENIED, AwsProxy.Fault.LOST_REPLY);
    for (int write = 0; write < 9; write++) {
      for (int kind = 0; kind < (on == Service.On.AWS ? 2 : 3); kind++) {
        try (Service house =
            on.start(TestChain.CHAIN, Map.of(Settings.WITNESSES, witness.toString()))) {
          var own = new Register(house);
          int before = write < 5 ? 0 : 256;
          if (before > 0) {
            own.fill(before);
          }
          witness.seen.clear();
          var left = new AtomicInteger(write % 5);
          house.inject(
              call -> isWrite(call) && left.getAndDecrement() == 0,
              List.of(FlakyStore.Fault.values()).get(kind),
              onAws.get(kind % 2));
          Api.Reply first = house.create(raffle("hit", ""));
          assertThat(left.get()).as("write %d was reached", write).isNegative();
          assertThat(first.status()).isIn(201, 503);
          house.heal();
          house.redeploy();

          // Another game comes in between, and would take the place of an entry that was not kept.
          house.create(raffle("other", "")).expect(201);
          Api.Reply repeat = house.create(raffle("hit", ""));
          List<String> ids = own.gameIds();
          assertThat(ids.subList(before, ids.size())).containsExactlyInAnyOrder("hit", "other");
          assertThat(ids.get((int) proofIn(repeat).index())).isEqualTo("hit");
          assertThat(first.status() == 503 || first.body().equals(repeat.body())).isTrue();
          assertThat(witness.seen).isNotEmpty().allMatch(own.tiles()::extendsFrom);
        }
      }
    }
  }

  @Test
  void aGameThatMissedItsRegisterIsNeverRegisteredLate() {
    api.post("/register", Api.OPERATOR, "").expect(200);
    List<String> unfinished = List.of("no-entry", "no-proof", "left-behind");
    for (String id : unfinished) {
      failFromWrite(id.equals("no-proof") ? 2 : 1);
      api.create(raffle(id, "")).expect(503);
      assertThat(api.record(id).expect(200).json().has("registration")).isFalse();
    }
    api.heal();

    api.clock.set(Chain.dueAt(api.record("no-entry").json().get("beaconRound").asLong()));
    unfinished.forEach(id -> api.create(raffle(id, "")).expect(409, "not-registered"));
    api.clock.set(TestClock.START);
    api.sendBeacon(
            "no-entry",
            TestChain.signature(api.record("no-entry").json().get("beaconRound").asLong()))
        .expect(200);
    api.create(raffle("no-entry", "")).expect(409, "not-registered");
    assertThat(register.gameIds()).containsExactly("no-proof");

    api.post("/register", Api.OPERATOR, "{\"new\": true}").expect(200);
    api.create(raffle("left-behind", "")).expect(409, "not-registered");
  }

  @Test
  @LongRun
  void sixteenRivalsAllSucceedWithTheClientsRetries() {
    register.fill(250);
    try (var front = new Front(api)) {
      var house = new House(front.url(), Api.OPERATOR_KEY);
      JointRequest request =
          new JointRequest(List.of(new Draw.Integers(0, 5, 1)))
              .drawIn(Duration.ofHours(1))
              .open()
              .register();
      List<Callable<GameRecord>> rivals = Collections.nCopies(16, () -> house.create(request));
      List<GameRecord> records = Processes.together(rivals);

      List<String> ids = register.gameIds();
      Tiles tiles = register.tiles();
      assertThat(records)
          .allSatisfy(
              record -> {
                Proof proof = Proof.parse(record.round().registration().proof());
                assertThat(ids.get((int) proof.index())).isEqualTo(record.gameId());
                assertThat(tiles.extendsFrom(proof.checkpoint())).isTrue();
              });
      assertThat(Set.copyOf(ids)).hasSize(266);
      assertThat(witness.seen).allMatch(tiles::extendsFrom);
    }
  }

  @Test
  void rivalsStartOneRegister() {
    List<Callable<Integer>> rivals =
        Collections.nCopies(
            4, () -> Api.retrying(() -> api.post("/register", Api.OPERATOR, "")).status());
    assertThat(Processes.together(rivals)).containsOnly(200);
    assertThat(api.get("/register").json().get("registers")).hasSize(1);
  }
}
