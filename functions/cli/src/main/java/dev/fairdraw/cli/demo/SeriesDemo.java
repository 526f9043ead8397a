package dev.fairdraw.cli.demo;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.cli.server.Operator;
import dev.fairdraw.commit.Backend;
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
import dev.fairdraw.json.internal.Fields;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.Shapes;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.platform.store.Game;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The demo's series: a player who keeps the last slip, and a house that alters a wager. */
final class SeriesDemo {
  private static final List<String> WAGERS =
      List.of("10 on under 50.00", "500 on under 50.00", "10 on over 50.00");

  private final Operator house;
  private final Backend backend;

  /** A cheating house has {@code backend}, and so more than its API would ever give it. */
  SeriesDemo(Operator house, Backend backend) {
    this.house = house;
    this.backend = backend;
  }

  void run(String clientSeed) {
    Demo.say("", "3. A series: one commitment, then a signed slip for each bet");
    Response created = Demo.expect(201, house.call("POST", "/games", Map.of("scheme", "series")));
    SeriesReceipt receipt = ((SeriesRound) FairdrawJson.readRound(created.body())).receipt();
    String path = "/games/" + receipt.header().gameId();
    Demo.say("   committed  game " + receipt.header().gameId());

    Slip slip = null;
    for (int nonce = 0; nonce < WAGERS.size(); nonce++) {
      Map<String, Object> request =
          Json.object(
              "nonce",
              nonce,
              "clientSeed",
              clientSeed,
              "plays",
              List.of(Map.of("type", "dice", "wager", WAGERS.get(nonce))));
      Fields reply =
          Operator.fields(Demo.expect(200, house.call("POST", path + "/plays", request)));
      slip =
          new Slip(
              clientSeed,
              nonce + 1L,
              reply.required("head", Shapes::text),
              reply.required("slip", Shapes::text));
      Demo.say(
          "   nonce "
              + nonce
              + "    "
              + WAGERS.get(nonce)
              + ": rolls "
              + BigDecimal.valueOf(reply.required("results", Demo.RESULTS).get(0).get(0), 2));
    }
    var saved = new SeriesRound(receipt, slip, SeriesReveal.NONE);
    var sealed = (Game.Sealed) backend.store().get(receipt.header().gameId()).state();
    Secret secret = backend.sealer().unseal(receipt.header(), sealed.ciphertext());

    String round = Demo.expect(200, house.call("POST", path + "/reveal", Map.of())).body();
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
    Verdict verdict =
        Verifier.trusting(Set.of(backend.signer().key().keyId())).verify(round, saved);
    if (verdict.kind() != right) {
      throw new IllegalStateException("A series came out " + verdict.kind() + ", not " + right);
    }
    return right + verdict.firstFailed().map(check -> ": " + check.detail()).orElse("");
  }
}
