package dev.fairdraw.commit;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Series;
import dev.fairdraw.core.SeriesSecret;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.fields.Text;
import dev.fairdraw.kit.TestClock;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.SeriesGame;
import java.util.Map;

/**
 * Any bytes are refused, or are a request whose game or plays can be signed, stored and read back.
 */
public final class CreateRequestFuzzer {
  private static final Sealer ZEROS =
      new Sealer() {
        @Override
        public Drawn draw(Map<String, String> context, int bytes) {
          return new Drawn(Secret.of(new byte[bytes]), "AA==");
        }

        @Override
        public Secret unseal(Map<String, String> context, String ciphertext, int bytes) {
          throw new AssertionError("Creating a game unseals nothing");
        }
      };
  private static final Backend BACKEND =
      new Backend(null, new TestSigner("house"), ZEROS, Chain.QUICKNET, new TestClock());
  private static final Lives LIVES =
      new Lives(BACKEND, new Settings(name -> null), null, line -> {});

  private static final SeriesGame SERIES =
      (SeriesGame) CreateRequest.read("{\"scheme\": \"series\"}", LIVES).commit("g", 1);
  private static final SeriesSecret SECRET =
      new SeriesSecret(SERIES.receipt(), Secret.of(new byte[Series.SECRET_BYTES]));

  private CreateRequestFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    plays(input);
    Game game;
    try {
      // The core's own checks must find nothing left to refuse: by then it would be a 500.
      CreateRequest request = CreateRequest.read(Text.decode(input), LIVES);
      game = request.commit(requireNonNullElse(request.gameId(), "g"), TestClock.START);
    } catch (UnreadableException | RefusedException refused) {
      return;
    }
    assertThat(game.toItem().toGame()).isEqualTo(game);
  }

  private static void plays(byte[] input) {
    PlaysRequest request;
    try {
      request = PlaysRequest.read(Text.decode(input));
    } catch (UnreadableException refused) {
      return;
    }
    Game game =
        SERIES.then(SECRET.extend(null, request.clientSeed(), request.plays()), request.plays());
    assertThat(game.toItem().toGame()).isEqualTo(game);
  }
}
