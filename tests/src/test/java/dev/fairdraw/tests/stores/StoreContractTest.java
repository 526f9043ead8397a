package dev.fairdraw.tests.stores;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.Joint;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Service;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.GameStore;
import dev.fairdraw.platform.store.Item;
import dev.fairdraw.platform.store.JointGame;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What every game store must do. */
@ParameterizedClass
@EnumSource(Service.On.class)
class StoreContractTest {
  private static final Secret SECRET = Secret.of(new byte[32]);
  private static final String BEACON = "ab".repeat(48);

  @AutoClose private final Service service;
  private final GameStore store;

  StoreContractTest(Service.On on) {
    service = on.start();
    store = service.backend.store();
  }

  private static JointGame game(String id, String terms) {
    var setup =
        new JointSetup(
            List.of(new Draw.Sample(52, 5)),
            List.of(Sha256.hex(Api.seed(0)), Sha256.hex(Api.seed(1))),
            1L << 40);
    JointReceipt receipt =
        Joint.commit(
            new Header(id, 1, 2, terms, List.of("9".repeat(30))),
            setup,
            SECRET,
            new TestSigner("house"));
    return new JointGame(
        receipt, "hash", new Game.Sealed("c2VhbGVk"), Map.of(), null, null, 0, null);
  }

  private JointGame insert() {
    JointGame game = game("g", "\0 ☃ 🎲 \"\\\n");
    assertThat(store.insert(game)).isTrue();
    return game;
  }

  @Test
  void givesBackWhatWasStoredUnderExactlyThatId() {
    Game game = insert();
    assertThat(store.find("g")).contains(game);
    assertThat(store.find("G")).isEmpty();
  }

  @Test
  void anIdIsTakenOnce() {
    Game game = insert();
    assertThat(store.insert(game("g", "other"))).isFalse();
    assertThat(store.find("g")).contains(game);
  }

  @Test
  void inputsAccumulateAndMayRepeat() {
    insert();
    store.addSeed("g", 1, Api.seed(1));
    store.addBeacon("g", BEACON);
    store.addSeed("g", 1, Api.seed(1));
    var game = (JointGame) store.addSeed("g", 0, Api.seed(0)).orElseThrow();
    assertThat(game.seeds()).isEqualTo(Map.of(0, Api.seed(0), 1, Api.seed(1)));
    assertThat(game.beaconSignature()).isEqualTo(BEACON);
    assertThat(store.find("g")).contains(game);
  }

  @Test
  void noWriteButInsertMakesAnItem() {
    assertThat(store.addSeed("g", 0, Api.seed(0))).isEmpty();
    assertThat(store.addBeacon("g", BEACON)).isEmpty();
    assertThat(store.end(game("g", "").endedWith(SECRET))).isEmpty();
    assertThat(service.storedIds()).isEmpty();
  }

  @Test
  void endingSwapsTheSealedSecretAndFreezesTheGame() {
    Game ended = insert().withBeacon(BEACON).endedWith(SECRET);
    assertThat(store.end(ended)).contains(ended);
    assertThat(service.rawItem("g")).doesNotContain("c2VhbGVk");
    assertThat(store.end(ended)).isEmpty();
    assertThat(store.addSeed("g", 0, Api.seed(0))).isEmpty();
    assertThat(store.addBeacon("g", "cd".repeat(48))).isEmpty();
    assertThat(store.find("g")).contains(ended);
  }

  @Test
  void endingFailsIfASeedArrivedMeanwhile() {
    Game seen = insert();
    Game latest = store.addSeed("g", 0, Api.seed(0)).orElseThrow();
    assertThat(store.end(seen.endedWith(SECRET))).isEmpty();
    assertThat(store.find("g")).contains(latest);
  }

  @Test
  void endingKeepsABeaconThatArrivedMeanwhile() {
    Game seen = insert();
    store.addBeacon("g", BEACON);
    assertThat(store.end(seen.endedWith(SECRET)).orElseThrow().toItem().beaconSignature())
        .isEqualTo(BEACON);
  }

  @Test
  void noWriteTouchesANewerFormat() {
    Game game = insert();
    service.alterItem("g", "format", Item.LATEST + 1);
    String before = service.rawItem("g");
    assertThat(
            List.of(
                store.addSeed("g", 0, Api.seed(0)),
                store.addBeacon("g", BEACON),
                store.end(game.endedWith(SECRET))))
        .allMatch(Optional::isEmpty);
    assertThat(service.rawItem("g")).isEqualTo(before);
  }

  @Test
  @LongRun
  void visitsEveryItemAcrossPages() {
    // Over 256 rows and over 1 MB: more than one page in either store.
    List<String> ids = IntStream.range(0, 260).mapToObj(i -> "g" + i).toList();
    ids.forEach(id -> store.insert(game(id, "x".repeat(4000))));
    assertThat(service.storedIds()).containsExactlyInAnyOrderElementsOf(ids);
  }
}
