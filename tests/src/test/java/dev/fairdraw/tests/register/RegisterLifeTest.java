package dev.fairdraw.tests.register;

import static dev.fairdraw.kit.Register.proofIn;
import static dev.fairdraw.kit.Register.raffle;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.Tiles;
import dev.fairdraw.kit.Api;
import dev.fairdraw.kit.Register;
import dev.fairdraw.kit.Service;
import dev.fairdraw.platform.Settings;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A registered game from its request to its verdict. */
@ParameterizedClass
@EnumSource(Service.On.class)
class RegisterLifeTest {
  private static final String ACME_KEY = "acme.fdk_example";
  private static final Map<String, String> ACME = Map.of("authorization", "Bearer " + ACME_KEY);

  @AutoClose private final Service api;
  private final Register register;

  RegisterLifeTest(Service.On on) {
    api =
        on.start(
            TestChain.CHAIN,
            Map.of(
                Settings.BASE_URL,
                "https://games.example/a+b",
                Settings.ORGANISERS,
                "acme:" + Sha256.hex(ACME_KEY)));
    register = new Register(api);
  }

  @Test
  void theFirstGameStartsTheRegisterAndCarriesItsProofToTheEnd() {
    assertThat(api.get("/register").json().get("registers")).isEmpty();
    // So long a list is in parts, and the entry must still count it.
    ObjectNode request = raffle("winter", " Winter draw\nOne bicycle.");
    request.set("draws", Api.raffle(1000, 1, 0, i -> "Entrant " + i).get("draws"));
    Api.Reply receipt = api.create(request).expect(201);
    long round = receipt.json().get("beaconRound").asLong();

    assertThat(register.key().name()).isEqualTo("games.example/a%2Bb/register/" + register.id());
    assertThat(api.get("/register").json())
        .isEqualTo(
            Api.request(
                "{'registers': [{'id': '%s', 'key': '%s', 'size': 1}]}"
                    .formatted(register.id(), register.key())));
    assertThat(register.tiles().bundle(0).get(0))
        .asString(UTF_8)
        .isEqualTo(
            """
            fairdraw/1 entry
            organiser -
            gameId winter
            statement %s
            beaconRound %d
            entrants 1000
            title Winter draw
            """,
            Sha256.hex(receipt.text("alpha")), round);
    api.create(raffle("spring", "")).expect(201);
    assertThat(api.create(request).expect(200).body()).isEqualTo(receipt.body());

    api.clock.set(Chain.dueAt(round));
    api.sendBeacon("winter", TestChain.signature(round)).expect(200);
    Api.Reply ended = api.forceReveal("winter").expect(200);
    assertThat(ended.json().get("registration")).isEqualTo(receipt.json().get("registration"));
    assertThat(api.create(request).expect(200).body()).isEqualTo(ended.body());
    assertThat(api.verdictOf(ended.body())).isEqualTo("verified");
    assertThat(api.get("/verify/spring").json().at("/registration/index").asInt()).isOne();
    assertThat(register.gameIds()).containsExactly("winter", "spring");
    assertThat(api.storedIds()).containsExactlyInAnyOrder("winter", "spring");
    assertThat(register.head() + api.log).doesNotContain(api.secrets.get(0));
  }

  @Test
  void onlyAnOpenGameWithAnIdIsRegisteredAndNeverAfterwards() {
    Map<ObjectNode, String> refused =
        Map.of(
            raffle("g", "").without("gameId"),
            "register",
            raffle("g", "").put("open", false),
            "register",
            raffle("g", "").put("register", "yes"),
            "register",
            Api.request(Api.CLASSIC).put("register", true),
            "register",
            raffle("g", "").put("organiser", "acme"),
            "gameId",
            raffle("Acme-1", "").put("organiser", "Acme"),
            "organiser",
            raffle("acme-1", "").put("organiser", "acme").put("register", false),
            "organiser");
    refused.forEach(
        (request, field) ->
            assertThat(api.create(request).expect(400).text("field")).isEqualTo(field));

    assertThat(
            api.create(raffle("quiet", "").put("register", false))
                .expect(201)
                .json()
                .has("registration"))
        .isFalse();
    api.create(raffle("quiet", "")).expect(409, "game-exists");
    assertThat(api.get("/register").json().get("registers")).isEmpty();
  }

  @Test
  void anOrganisersGamesCarryTheirNameAndNoOther() {
    assertThat(
            api.post("/games", ACME, raffle("acme-1", ""))
                .expect(201)
                .json()
                .at("/registration/organiser")
                .asText())
        .isEqualTo("acme");
    api.create(raffle("acme-1", "").put("organiser", "acme")).expect(200);
    api.create(raffle("acme-1", "")).expect(409, "game-exists");
    api.post("/games", ACME, raffle("other-1", "").put("organiser", "other"))
        .expect(403, "forbidden");
    api.post("/games", ACME, raffle("acme-2", "").put("organiser", "other")).expect(400);
    api.post("/register", ACME, "{\"new\": true}").expect(403, "forbidden");
    api.post("/register", Map.of(), "").expect(401);
    assertThat(register.gameIds()).containsExactly("acme-1");
  }

  @Test
  void aNewRegisterIsStartedOnlyWhenAskedForAndTheOldOneStays() {
    api.create(raffle("old", "")).expect(201);
    String old = register.id();
    assertThat(api.post("/register", Api.OPERATOR, "{}").json())
        .isEqualTo(api.get("/register").json());
    api.post("/register", Api.OPERATOR, "{\"New\": true}").expect(400, "invalid-field");
    assertThat(
            api.post("/register", Api.OPERATOR, "{\"new\": true}").json().findValuesAsText("size"))
        .containsExactly("1", "0");

    api.create(raffle("new", "")).expect(201);
    api.create(raffle("old", "")).expect(200);
    assertThat(register.gameIds()).containsExactly("new");
    assertThat(api.get("/register/" + old + "/tile/entries/000.p/1").body()).contains("gameId old");
  }

  @Test
  void everyTileThatACheckpointEverNeededIsServedAndNoOther() {
    register.fill(255);
    List<Checkpoint> past =
        Stream.of("a", "b", "c")
            .map(id -> proofIn(api.create(raffle(id, "")).expect(201)).checkpoint())
            .toList();
    String tiles = "/register/" + register.id() + "/tile/";
    for (Checkpoint checkpoint : past) {
      assertThat(
              Tiles.under(
                      checkpoint,
                      tile ->
                          api.gateway().call("GET", tiles + tile, Map.of(), new byte[0]).bytes())
                  .bundle(0))
          .hasSize(256);
    }
    api.get(tiles + "entries/000.p/7").expect(200);
    Stream.of("0/001", "0/001.p/3", "0/002.p/1", "1/000", "2/000.p/1", "0/0", "entries/000.p/256")
        .forEach(path -> api.get(tiles + path).expect(404, "not-found"));
    Stream.of("00000000", "x", register.id() + "%23entries")
        .forEach(id -> api.get("/register/" + id + "/checkpoint").expect(404, "not-found"));
  }
}
