package dev.fairdraw.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.fairdraw.cli.server.Operator;
import dev.fairdraw.commit.Backend;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.json.internal.Fields;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.json.internal.Shapes;
import dev.fairdraw.platform.http.Response;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The demo's script. Every figure that it prints comes from the real handlers. */
public final class Demo {
  private static final int GAMES = 200;
  private static final long WANTED = 0;
  static final Fields.Shape<List<List<Long>>> RESULTS = Shapes.listOf(Shapes.listOf(Shapes::whole));

  private final Operator house;
  private final Backend backend;
  private final SecureRandom random = new SecureRandom();

  public Demo(Operator house, Backend backend) {
    this.backend = backend;
    this.house = house;
  }

  public void run() {
    classic();
    joint();
    new SeriesDemo(house, backend).run(newSeed());
    say(
        "",
        "4. A cheating house wants chamber "
            + WANTED
            + " of 6, in "
            + GAMES
            + " classic and joint games");
    cheatAtClassic();
    cheatAtJoint();
    say(
        "",
        "A classic round proves \"unchanged\". A joint round proves that nobody chose the outcome.",
        "Next: ./fairdraw serve, then open the table's link that it prints");
  }

  private void classic() {
    say("1. A classic game: six chambers, three bets");
    String id = createClassic();
    say("   committed  game " + id);
    Response round = reveal(id);
    long chamber = Operator.fields(round).required("bulletIndex", Shapes::whole);
    say(
        "   revealed   the bullet is in chamber " + chamber,
        "   verdict    " + verdict(round.body(), "verified"));
    long other = (chamber + 1) % 6;
    say(
        "   tampered   a copy claims chamber " + other,
        "   verdict    "
            + verdict(
                round.body().replace("\"bulletIndex\":" + chamber, "\"bulletIndex\":" + other),
                "failed"));
  }

  private void joint() {
    say("", "2. A joint game: two players add their own seeds, then five cards are dealt");
    List<String> seeds = List.of(newSeed(), newSeed());
    String id =
        create(
            Json.object(
                "scheme",
                "joint",
                "playerHashes",
                seeds.stream().map(Sha256::hex).toList(),
                "draws",
                List.of(Json.object("type", "sample", "of", 52, "count", 5))));
    say("   committed  game " + id);
    seeds.forEach(seed -> sendSeed(id, seed));
    Response round = reveal(id);
    say(
        "   revealed   cards " + Operator.fields(round).required("results", RESULTS).get(0),
        "   verdict    " + verdict(round.body(), "verified"));
  }

  // The house looks at each game, and shows the player only one that it likes.
  private void cheatAtClassic() {
    int wins = 0;
    int tries = 0;
    for (int game = 0; game < GAMES; game++) {
      String id;
      do {
        id = createClassic();
        tries++;
      } while (Operator.fields(expect(200, peek(id))).required("bulletIndex", Shapes::whole)
          != WANTED);
      Response round = reveal(id);
      verdict(round.body(), "verified");
      wins += Operator.fields(round).required("bulletIndex", Shapes::whole) == WANTED ? 1 : 0;
    }
    say(
        String.format(
            Locale.ROOT,
            "   classic    it re-rolls until it likes the bullet: %d of %d, at %.1f tries each, all"
                + " verified",
            wins,
            GAMES,
            (double) tries / GAMES));
  }

  // The same loop, but there is nothing to look at until the player, who now holds the receipt,
  // has sent the seed.
  private void cheatAtJoint() {
    int wins = 0;
    int refused = 0;
    for (int game = 0; game < GAMES; game++) {
      String seed = newSeed();
      String id;
      Response look;
      do {
        id =
            create(
                Json.object(
                    "scheme", "joint", "chambers", 6, "playerHashes", List.of(Sha256.hex(seed))));
        look = peek(id);
        refused += look.status() == 409 ? 1 : 0;
      } while (look.status() == 200 && chamber(look) != WANTED);
      sendSeed(id, seed);
      Response round = reveal(id);
      verdict(round.body(), "verified");
      wins += chamber(round) == WANTED ? 1 : 0;
    }
    say(
        "   joint      "
            + refused
            + " looks found no outcome yet, so it cannot re-roll: "
            + wins
            + " of "
            + GAMES
            + " (chance gives about "
            + GAMES / 6
            + ")");
  }

  private static long chamber(Response joint) {
    return Operator.fields(joint).required("results", RESULTS).get(0).get(0);
  }

  private String createClassic() {
    return create(Json.object("chambers", 6, "bets", List.of(30_000, 30_000, 60_000)));
  }

  private String create(Object request) {
    return Operator.fields(expect(201, house.call("POST", "/games", request)))
        .required("gameId", Shapes::text);
  }

  private Response peek(String id) {
    return house.call("GET", "/games/" + id + "/outcome", Map.of());
  }

  private void sendSeed(String id, String seed) {
    expect(200, house.call("POST", "/games/" + id + "/seeds", Map.of("seed", seed)));
  }

  private Response reveal(String id) {
    return expect(200, house.call("POST", "/games/" + id + "/reveal", Map.of()));
  }

  /** Verifies a round as a player would, and stops the demo if the verdict is not the right one. */
  private String verdict(String round, String right) {
    Fields verdict =
        Operator.fields(
            expect(200, house.gateway().call("POST", "/verify", Map.of(), round.getBytes(UTF_8))));
    String kind = verdict.required("verdict", Shapes::text);
    if (!kind.equals(right)) {
      throw new IllegalStateException("A round came out " + kind + ", not " + right);
    }
    return kind
        + verdict.required("checks", Shapes.listOf(Fields.nested(Fields.Names.EXACT))).stream()
            .filter(check -> check.required("result", Shapes::text).equals("fail"))
            .map(check -> ": " + check.required("detail", Shapes::text))
            .collect(joining());
  }

  private String newSeed() {
    byte[] seed = new byte[32];
    random.nextBytes(seed);
    return HexFormat.of().formatHex(seed);
  }

  static Response expect(int status, Response response) {
    if (response.status() != status) {
      throw new IllegalStateException("The API answered " + response.body());
    }
    return response;
  }

  static void say(String... lines) {
    Stream.of(lines).forEach(System.out::println);
  }
}
