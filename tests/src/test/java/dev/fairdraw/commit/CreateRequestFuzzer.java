package dev.fairdraw.commit;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.TestSigner;
import dev.fairdraw.core.VerifyingKey;
import dev.fairdraw.json.UnreadableException;
import dev.fairdraw.json.internal.Text;
import dev.fairdraw.platform.store.Game;
import dev.fairdraw.platform.store.Item;
import java.util.Map;

/** Any bytes are refused, or are a request whose game can be committed, stored and read back. */
public final class CreateRequestFuzzer {
  private static final VerifyingKey KEY = new TestSigner("house").key();
  private static final String HASH = "0".repeat(64);

  private CreateRequestFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    CreateRequest request;
    try {
      request = CreateRequest.read(Text.decode(input));
    } catch (UnreadableException refused) {
      return;
    }
    // The core's own checks must find nothing left to refuse: by then it would be a 500.
    var header =
        new Header(
            requireNonNullElse(request.gameId(), "g"),
            1,
            1 + request.revealWithin(),
            request.terms(),
            request.bets());
    Receipt receipt =
        request.plan() instanceof CreateRequest.JointPlan joint
            ? new JointReceipt(
                header,
                KEY,
                new JointSetup(
                    joint.draws(),
                    joint.playerHashes(),
                    joint.drawAt() == null && joint.drawIn() == null ? 0 : 1),
                HASH,
                HASH + HASH)
            : new ClassicReceipt(
                header,
                KEY,
                ((CreateRequest.ClassicPlan) request.plan()).chambers(),
                HASH + HASH,
                HASH,
                HASH + HASH);
    var game = new Game(receipt, request.hash(), new Game.Sealed("AA=="), Map.of(), null);
    assertThat(Item.of(game).toGame()).isEqualTo(game);
  }
}
