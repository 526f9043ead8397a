package dev.fairdraw.tests.register;

import static dev.fairdraw.kit.Register.proofIn;
import static dev.fairdraw.kit.Register.raffle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.TestChain;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Front;
import dev.fairdraw.kit.LiteWitness;
import dev.fairdraw.kit.Processes;
import dev.fairdraw.kit.Register;
import dev.fairdraw.kit.Service;
import dev.fairdraw.platform.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Other people's programs take the register for the transparency log that it claims to be. */
class OutsideJudgesTest {
  @ParameterizedTest
  @EnumSource(Service.On.class)
  void tesserasCheckerAcceptsItAndNoAlteredCopy(Service.On on, @TempDir Path folder)
      throws IOException {
    Path fsck = Processes.tool("go/fsck");
    try (Service api = on.start();
        var front = new Front(api)) {
      var register = new Register(api);
      register.fill(510);
      IntStream.range(0, 5)
          .forEach(i -> api.create(raffle("game" + i, "Verlosung für alle")).expect(201));
      Path key = Files.writeString(folder.resolve("key"), register.key().toString());
      // On a corrupt log it may hang, or exit with 0.
      Function<Integer, String> check =
          seconds ->
              Processes.run(
                      folder,
                      Map.of(),
                      "timeout",
                      seconds,
                      fsck,
                      "-ui=false",
                      "-storage_url",
                      front.url() + "/register/" + register.id() + "/",
                      "-public_key",
                      key)
                  .err();

      assertThat(check.apply(60)).contains("Successfully fsck'd");
      String part = register.headKey() + "#entries/001";
      api.alterPart(
          part, api.backend.store().parts(List.of(part)).get(part).replace("game0", "game9"));
      assertThat(check.apply(5)).doesNotContain("Successfully fsck'd");
    }
  }

  @ParameterizedTest
  @EnumSource(Service.On.class)
  void litewitnessCosignsThroughRivalsAndRestartsButNoFork(Service.On on, @TempDir Path folder)
      throws IOException {
    try (var witness = new LiteWitness(folder);
        Service api = on.start(TestChain.CHAIN, Map.of(Settings.WITNESSES, witness.toString()))) {
      api.clock.set(Instant.now().getEpochSecond());
      var register = new Register(api);
      register.fill(250);
      String old = register.head();
      witness.enrol(register.key());
      Predicate<String> cosigned =
          id ->
              !proofIn(Api.retrying(() -> api.create(raffle(id, ""))))
                  .checkpoint()
                  .cosignatures(List.of(witness.key))
                  .isEmpty();

      for (String turn : List.of("before", "after")) {
        witness.restart();
        api.redeploy();
        List<String> ids = IntStream.range(0, 6).mapToObj(i -> turn + i).toList();
        List<Callable<Boolean>> rivals =
            ids.stream().<Callable<Boolean>>map(id -> () -> cosigned.test(id)).toList();
        assertThat(Processes.together(rivals)).as("%s", api.log).contains(true);
        // On a busy machine a rival's two seconds may run out, and then its repeat asks again.
        assertThat(ids).as("%s", api.log).allMatch(cosigned);
      }

      api.alterPart(register.headKey(), old);
      api.redeploy();
      assertThat(cosigned.test("fork")).isFalse();
      assertThat(api.log.toString()).contains("it has seen 262 entries, and the register has 251");
    }
  }
}
