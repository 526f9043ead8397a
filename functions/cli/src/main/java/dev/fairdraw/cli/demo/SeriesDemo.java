package dev.fairdraw.cli.demo;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.client.House;
import dev.fairdraw.client.PlaysReply;
import dev.fairdraw.client.PlaysRequest;
import dev.fairdraw.client.SeriesRequest;
import dev.fairdraw.commit.Backend;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Series;
import dev.fairdraw.core.SeriesReceipt;
import dev.fairdraw.core.SeriesReveal;
import dev.fairdraw.core.SeriesRound;
import dev.fairdraw.core.SeriesSecret;
import dev.fairdraw.core.Slip;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.FairdrawJson;
import dev.fairdraw.platform.store.Game;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** The demo's series: a player who keeps the last slip, and a house that alters a wager. */
final class SeriesDemo {
  private static final List<String> WAGERS =
      List.of("10 on under 50.00", "500 on under 50.00", "10 on over 50.00");

  private final House house;
  private final Backend backend;

  /** A cheating house has {@code backend}, and so more than its API would ever give it. */
  SeriesDemo(House house, Backend backend) {
    this.house = house;
    this.backend = backend;
  }

  void run(String clientSeed) {
    Demo.say("", "3. A series: one commitment, then a signed slip for each bet");
    SeriesReceipt receipt = (SeriesReceipt) house.create(new SeriesRequest()).round().receipt();
    String id = receipt.header().gameId();
    Demo.say("   committed  game " + id);
    Slip slip = null;
    for (int nonce = 0; nonce < WAGERS.size(); nonce++) {
      var play = new Play(new CasinoDraw(CasinoDraw.Kind.DICE, 1), WAGERS.get(nonce));
      PlaysReply reply = house.plays(id, new PlaysRequest(nonce, clientSeed, List.of(play)));
      slip = reply.slip();
      Demo.say(
          "   nonce "
              + nonce
              + "    "
              + WAGERS.get(nonce)
              + ": rolls "
              + BigDecimal.valueOf(reply.results().get(0).get(0), 2));
    }
    var saved = new SeriesRound(receipt, slip, SeriesReveal.NONE);
    var sealed = (Game.Sealed) backend.store().get(id).state();
    Secret secret =
        backend.sealer().unseal(receipt.header(), sealed.ciphertext(), Series.SECRET_BYTES);

    String round = house.reveal(id).toJson();
    Demo.say(
        "   verdict    " + verdict(FairdrawJson.readRound(round), saved, Verdict.Kind.VERIFIED));

    var altered = (SeriesRound) FairdrawJson.readRound(round.replace("500 on", "5 on"));
    Demo.say(
        "   tampered   the house makes the wager of 500 one of 5",
        "   verdict    " + verdict(altered, saved, Verdict.Kind.FAILED));

    List<Play> plays = requireNonNull(altered.reveal().plays());
    Round resigned =
        Series.reveal(
            receipt,
            secret,
            new SeriesSecret(receipt, secret).extend(null, clientSeed, plays),
            plays);
    Demo.say(
        "   re-signed  it unseals its key and signs a new slip",
        "   verdict    " + verdict(resigned, saved, Verdict.Kind.FAILED));
  }

  /**
   * Verifies as the player's device would, and stops the demo if the verdict is not the right one.
   */
  private String verdict(Round round, Round saved, Verdict.Kind right) {
    return Demo.told(
        Verifier.trusting(Set.of(backend.signer().key().keyId())).verify(round, saved), right);
  }
}
