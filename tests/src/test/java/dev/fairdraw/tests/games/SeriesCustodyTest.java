package dev.fairdraw.tests.games;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Play;
import dev.fairdraw.core.Series;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.AwsProxy;
import dev.fairdraw.kit.FlakyStore;
import dev.fairdraw.kit.Service;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What a series must survive: crashes, and someone who can read or write the store. */
@ParameterizedClass
@EnumSource(Service.On.class)
class SeriesCustodyTest {
  @AutoClose private final Service api;

  SeriesCustodyTest(Service.On on) {
    api = on.start();
  }

  /** A series whose next play moves its 30 to a part. */
  private String withAFullTail() {
    String id = api.start(Api.request(Api.SERIES));
    api.play(id, Api.dice(0, 30)).expect(200);
    return id;
  }

  private static boolean isTheItemsWrite(String call) {
    return call.equals("advance") || call.equals("UpdateItem");
  }

  @Test
  void aCrashBetweenAPartsWriteAndTheItemsLosesNothingAndShowsNothing() {
    String id = withAFullTail();
    api.inject(
        SeriesCustodyTest::isTheItemsWrite, FlakyStore.Fault.FAILS_BEFORE, AwsProxy.Fault.DENIED);
    assertThat(api.play(id, Api.dice(30, 1, "never taken")).expect(503).body())
        .doesNotContain("results");
    assertThat(api.backend.store().parts(List.of(id + "#0")).get(id + "#0"))
        .contains("49.50")
        .doesNotContain("never");

    api.heal();
    api.redeploy();
    api.play(id, Api.dice(30, 1, "another")).expect(200);
    Api.Reply round = api.reveal(id);
    assertThat(round.json().findValuesAsText("wager")).hasSize(31).endsWith("another");
    assertThat(api.verdictOf(round.body())).isEqualTo("verified");
  }

  @Test
  void afterALostReplyOnlyThatPlayIsAnswered() {
    String id = withAFullTail();
    api.inject(
        SeriesCustodyTest::isTheItemsWrite,
        FlakyStore.Fault.FAILS_AFTER,
        AwsProxy.Fault.LOST_REPLY);
    api.play(id, Api.dice(30, 1)).expect(503);

    api.heal();
    api.redeploy();
    api.play(id, Api.dice(30, 1, "another")).expect(409, "wrong-nonce");
    JsonNode result = api.play(id, Api.dice(30, 1)).expect(200).json().at("/results/0");
    assertThat(api.reveal(id).json().at("/results/30")).isEqualTo(result);
  }

  @Test
  void anAlteredItemIsNeverSignedAgainWarmOrCold() {
    String otherHead =
        Series.head(
            Series.FIRST_HEAD, List.of(new Play(new CasinoDraw(CasinoDraw.Kind.DICE, 1), "cheap")));
    String otherSlip = api.record(withAFullTail()).text("slip");
    List<Consumer<ObjectNode>> changes =
        List.of(
            progress -> progress.put("clientSeed", "chosen by the house"),
            progress -> progress.put("playCount", 7),
            progress -> progress.put("head", otherHead),
            progress -> progress.put("slip", otherSlip),
            progress -> ((ObjectNode) progress.at("/tail/0")).put("wager", "cheap"),
            progress ->
                ((ObjectNode) progress.put("head", otherHead).at("/tail/0")).put("wager", "cheap"));

    for (Consumer<ObjectNode> change : changes) {
      String id = api.start(Api.request(Api.SERIES));
      api.play(id, Api.dice(0, 1)).expect(200);
      api.alterProgress(id, change);
      String altered = api.rawItem(id);
      for (int start = 0; start < 2; start++) {
        for (ObjectNode request :
            List.of(
                Api.dice(0, 1),
                Api.dice(0, 1, "cheap"),
                Api.dice(1, 1),
                Api.dice(7, 1),
                Api.dice(1, 1).put("clientSeed", "chosen by the house"))) {
          api.play(id, request).expect(500, "internal");
        }
        api.reveal(id).expect(500, "internal");
        api.redeploy();
      }
      assertThat(api.rawItem(id)).isEqualTo(altered);
    }
  }

  @Test
  void aForgedReceiptGetsNoPlay() {
    String id = api.start(Api.request(Api.SERIES).put("terms", "fair"));
    api.play(id, Api.dice(0, 1)).expect(200);
    api.alterItem(
        id,
        "receipt",
        api.backend.store().get(id).toItem().receipt().replace("\"fair\"", "\"foul\""));

    api.play(id, Api.dice(1, 1)).expect(500, "internal");
  }

  @Test
  void aSeriesCannotBeKeptOpenPastItsReveal() {
    String id = withAFullTail();
    String receipt = api.backend.store().get(id).toItem().receipt();
    api.alterItem(
        id, "receipt", receipt.replaceAll("\"closesAt\":\\d+", "\"closesAt\":" + Limits.MAX));

    api.play(id, Api.dice(30, 1)).expect(500, "internal");
  }

  @Test
  void anAlteredOrPlantedPartIsNeverServedOrReliedOn() {
    String planted = withAFullTail();
    api.alterPart(planted + "#0", "[]");
    api.play(planted, Api.dice(30, 1)).expect(500, "internal");
    assertThat(api.reveal(planted).json().get("plays")).hasSize(30);

    String id = withAFullTail();
    api.play(id, Api.dice(30, 1)).expect(200);
    String part = api.backend.store().parts(List.of(id + "#0")).get(id + "#0");
    api.alterPart(id + "#0", part.replaceFirst("100", "1"));
    api.reveal(id).expect(500, "internal");
    assertThat(api.record(id).text("status")).isEqualTo("committed");

    api.alterPart(id + "#0", part);
    String round = api.reveal(id).expect(200).body();
    api.alterPart(id + "#0", "oops");
    api.record(id).expect(500, "internal");
    // The stored check reads no part.
    assertThat(api.post("/verify", Map.of(), round).json().at("/checks/7/result").asText())
        .isEqualTo("pass");
  }

  @Test
  void theSlipKeyIsInNoReplyLogOrItemAndTheSeedInNoneBeforeTheEnd() {
    String id = withAFullTail();
    String secret = api.secrets.get(0);
    String sealed = api.backend.store().get(id).toItem().sealed();
    String before =
        api.play(id, Api.dice(30, 1)).body()
            + api.play(id, Api.dice(0, 1)).body()
            + api.outcome(id).body()
            + api.record(id).body()
            + api.get("/verify/" + id).body()
            + api.rawItem(id)
            + api.backend.store().parts(List.of(id + "#0"));
    String after =
        api.reveal(id).body()
            + api.play(id, Api.dice(30, 1)).body()
            + api.record(id).body()
            + api.rawItem(id);

    // The private key is the second half plus one, so all but their last digits are the same.
    assertThat(before + after + api.log).doesNotContain(secret.substring(64, 120));
    assertThat(before + api.log).doesNotContain(secret.substring(0, 32));
    assertThat(after).contains(secret.substring(0, 64)).doesNotContain(sealed);
  }
}
