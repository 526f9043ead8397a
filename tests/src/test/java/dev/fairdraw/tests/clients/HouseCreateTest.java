package dev.fairdraw.tests.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.client.ClassicRequest;
import dev.fairdraw.client.CreateRequest;
import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.GameRecord;
import dev.fairdraw.client.House;
import dev.fairdraw.client.JointRequest;
import dev.fairdraw.client.SeriesRequest;
import dev.fairdraw.client.Transport;
import dev.fairdraw.core.CasinoDraw;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Prize;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Service;
import dev.fairdraw.kit.TestClock;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The Java client holds a receipt to its request. The service's clock is far from this one's. */
class HouseCreateTest {
  private static final String HASH = Sha256.hex(Api.seed(0));
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final ClassicRequest CLASSIC = new ClassicRequest(6, List.of("5")).terms("A bike");
  private static final JointRequest REVOLVER =
      new JointRequest(List.of(new Draw.Integers(0, 5, 1)));
  private static final JointRequest PLAYERS = REVOLVER.playerHashes(List.of(HASH));
  private static final JointRequest BEACON = REVOLVER.drawIn(MINUTE);
  private static final JointRequest TIMED =
      REVOLVER.drawAt(Instant.ofEpochSecond(TestClock.START + 60));
  private static final JointRequest PRIZES =
      new JointRequest(
              List.of(new Raffle(new Entrants(List.of("Ana")), List.of(new Prize("Car")), 0)))
          .drawIn(MINUTE);
  private static final SeriesRequest SERIES = new SeriesRequest();

  private final Service api = Service.On.EMBEDDED.start();
  private final House honest = house("{}", reply -> {});

  @AfterEach
  void stop() throws IOException {
    api.close();
  }

  /** The real service, which gets {@code other} fields in each request. */
  private House house(String other, Consumer<ObjectNode> changeReply) {
    return new House("http://127.0.0.1", null)
        .withTransport(
            request -> {
              var body = (ObjectNode) Api.parse(request.body());
              Api.Reply reply = api.create(body.setAll(Api.request(other)));
              ObjectNode record = reply.json();
              changeReply.accept(record);
              return new Transport.Response(reply.status(), Map.of(), record.toString());
            });
  }

  private static void assertRefused(String field, House house, CreateRequest<?> request) {
    FairdrawException e =
        catchThrowableOfType(FairdrawException.class, () -> house.create(request));
    assertThat(e).as(field).isNotNull();
    assertThat(Arrays.asList(e.code(), e.field()))
        .as(e.detail())
        .containsExactly("bad-reply", field);
  }

  private void assertRefused(String field, CreateRequest<?> request, String other) {
    assertRefused(field, house(other, reply -> {}), request);
  }

  @Test
  void eachFormOfRequestGetsItsReceiptAndGetsItAgainYearsLater() {
    List<CreateRequest<?>> requests =
        List.of(
            CLASSIC.bets(List.of(" 007", "-0", "9".repeat(30))).terms(" é\r\n😀 "),
            PLAYERS.playerHashes(List.of(" 0X" + HASH.toUpperCase(Locale.ROOT))).terms(""),
            PLAYERS.neverClosing(),
            PLAYERS.revealWithin(Duration.ofMillis(1999)),
            PLAYERS.drawIn(MINUTE).closeWithin(Duration.ofSeconds(30)),
            BEACON.playerHashes(List.of()),
            BEACON.open().revealWithin(MINUTE),
            TIMED,
            new JointRequest(
                    List.of(
                        new Raffle(new Entrants(List.of("Zoë", "007")), 1, 1),
                        new Draw.Weighted(List.of(1L, 0L), 1),
                        new Draw.Lottery(49, 6),
                        new CasinoDraw(CasinoDraw.Kind.PLINKO, 8)))
                .drawIn(MINUTE),
            PRIZES,
            SERIES,
            SERIES.revealWithin(Duration.ofSeconds(3)),
            SERIES.revealWithin(Duration.ofSeconds(7201)),
            SERIES.closeWithin(MINUTE));
    for (int i = 0; i < requests.size(); i++) {
      CreateRequest<?> request = requests.get(i).gameId("g" + i);
      api.clock.set(TestClock.START + i);
      GameRecord first = honest.create(request);
      api.clock.set(TestClock.START + 100_000_000);
      GameRecord again = honest.create(request);
      assertThat(again.toJson()).isEqualTo(first.toJson());
      assertThat(List.of(first.isNew(), again.isNew())).containsExactly(true, false);
    }
  }

  @Test
  void aRepeatGetsTheGameThatHasEndedSince() {
    List<CreateRequest<?>> requests =
        List.of(CLASSIC.gameId("c"), PLAYERS.gameId("j"), PLAYERS.gameId("v"), SERIES.gameId("s"));
    requests.forEach(honest::create);
    api.sendSeed("j", 0).expect(200);
    api.play("s", Api.dice(0, 1)).expect(200);
    assertThat(requests).allMatch(request -> honest.create(request).status().equals("committed"));
    api.clock.set(TestClock.START + 86_400);
    List.of("c", "j", "v", "s").forEach(id -> api.reveal(id).expect(200));
    assertThat(requests.stream().map(request -> honest.create(request).status()))
        .containsExactly("revealed", "revealed", "void", "revealed");
  }

  @Test
  void aWellSignedReceiptOfAnyOtherRequestIsRefused() {
    assertRefused("gameId", CLASSIC, "{'gameId': 'other'}");
    assertRefused("scheme", CLASSIC, "{'scheme': 'series', 'chambers': null}");
    assertRefused("terms", CLASSIC, "{'terms': null}");
    assertRefused("terms", SERIES, "{'terms': 'The house wins ties'}");
    assertRefused("bets", CLASSIC, "{'bets': [5, 5]}");
    assertRefused("chambers", CLASSIC, "{'chambers': 5}");
    assertRefused("revealBy", CLASSIC, "{'revealWithin': 86401}");
    assertRefused("revealBy", BEACON, "{'revealWithin': 60}");
    assertRefused("draws", PLAYERS, "{'draws': null, 'chambers': 5}");
    assertRefused(
        "playerHashes", PLAYERS, "{'playerHashes': ['" + HASH + "', '" + Sha256.hex("") + "']}");
    assertRefused(
        "playerHashes", BEACON.open(), "{'open': false, 'playerHashes': ['" + HASH + "']}");
    assertRefused(
        "draws",
        PRIZES,
        "{'draws': [{'type': 'raffle', 'entrants': ['Ana'], 'prizes': [{'name': 'Pen'}]}]}");
    assertRefused("beaconRound", PLAYERS, "{'drawIn': 60}");
    assertRefused("beaconRound", PLAYERS.drawIn(MINUTE).neverClosing(), "{'drawIn': null}");
    assertRefused("beaconRound", BEACON, "{'drawIn': 57}");
    assertRefused("beaconRound", TIMED, "{'drawAt': " + (TestClock.START + 63) + "}");
    assertRefused("houseSeed", BEACON.open(), "{'open': false}");
    assertRefused("houseSeed", BEACON, "{'open': true}");
    assertRefused(
        "houseSeed", house("{'open': true}", reply -> reply.put("status", "revealed")), BEACON);
    assertRefused("closesAt", PLAYERS, "{'closeWithin': null}");
    assertRefused("closesAt", PLAYERS.neverClosing(), "{'closeWithin': 5}");
    assertRefused("closesAt", SERIES, "{'closeWithin': 86399}");
  }

  @Test
  void aBrokenSignatureOrAnotherLinkIsRefused() {
    SeriesRequest request = SERIES.gameId("g");
    for (String link :
        List.of("https://games.example/prod/verify/g", "http://[::1]:1/verify/verify/g")) {
      assertThat(house("{}", reply -> reply.put("verifyUrl", link)).create(request).verifyUrl())
          .isEqualTo(link);
    }
    for (String link :
        Arrays.asList(
            null,
            "https://a.example/verify/other",
            "https://a.example/verify/g2",
            "https://a.example/verify/g\n",
            "https://a.example/verify/other?/verify/g",
            "https://a.example/verify/other#/verify/g",
            "https://a.example/verify/other /verify/g",
            "https://a.example@b.example/verify/g",
            "https://b.example\\a.example/verify/g",
            "https:////verify/g",
            "javascript:1//verify/g")) {
      assertRefused("verifyUrl", house("{}", reply -> reply.put("verifyUrl", link)), request);
    }
    String other = honest.create(SERIES).round().receipt().signature();
    assertRefused("signature", house("{}", reply -> reply.put("signature", other)), request);
  }
}
