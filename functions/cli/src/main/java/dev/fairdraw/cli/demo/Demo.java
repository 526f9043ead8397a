package dev.fairdraw.cli.demo;

import static java.util.Objects.requireNonNull;

import dev.fairdraw.client.ClassicRequest;
import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.House;
import dev.fairdraw.client.JointRequest;
import dev.fairdraw.client.Outcome;
import dev.fairdraw.commit.Backend;
import dev.fairdraw.core.Draw;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Verdict;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The demo's script. Every figure that it prints comes from the real handlers. */
public final class Demo {
  private static final int GAMES = 200;
  private static final long WANTED = 0;
  private static final ClassicRequest CLASSIC =
      new ClassicRequest(6, List.of("30000", "30000", "60000"));
  private static final JointRequest REVOLVER =
      new JointRequest(List.of(new Draw.Integers(0, 5, 1)));

  private final House house;
  private final Backend backend;
  private final SecureRandom random = new SecureRandom();

  public Demo(House house, Backend backend) {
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
    String id = house.create(CLASSIC).gameId();
    say("   committed  game " + id);
    String round = house.reveal(id).toJson();
    Verdict verdict = house.verify(round);
    long chamber = requireNonNull(verdict.bulletIndex());
    say(
        "   revealed   the bullet is in chamber " + chamber,
        "   verdict    " + told(verdict, Verdict.Kind.VERIFIED));
    long other = (chamber + 1) % 6;
    String tampered = round.replace("\"bulletIndex\":" + chamber, "\"bulletIndex\":" + other);
    say(
        "   tampered   a copy claims chamber " + other,
        "   verdict    " + told(house.verify(tampered), Verdict.Kind.FAILED));
  }

  private void joint() {
    say("", "2. A joint game: two players add their own seeds, then five cards are dealt");
    List<String> seeds = List.of(newSeed(), newSeed());
    String id =
        house
            .create(
                new JointRequest(List.of(new Draw.Sample(52, 5)))
                    .playerHashes(seeds.stream().map(Sha256::hex).toList()))
            .gameId();
    say("   committed  game " + id);
    seeds.forEach(seed -> house.seed(id, seed));
    Verdict verdict = ended(id);
    say(
        "   revealed   cards " + requireNonNull(verdict.results()).get(0),
        "   verdict    " + verdict.kind());
  }

  // The house looks at each game, and shows the player only one that it likes.
  private void cheatAtClassic() {
    int wins = 0;
    int tries = 0;
    for (int game = 0; game < GAMES; game++) {
      String id;
      do {
        id = house.create(CLASSIC).gameId();
        tries++;
      } while (requireNonNull(house.outcome(id).bulletIndex()) != WANTED);
      wins += requireNonNull(ended(id).bulletIndex()) == WANTED ? 1 : 0;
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
      Optional<Outcome> look;
      do {
        id = house.create(REVOLVER.playerHashes(List.of(Sha256.hex(seed)))).gameId();
        look = peek(id);
        refused += look.isEmpty() ? 1 : 0;
      } while (look.isPresent() && chamber(look.get().results()) != WANTED);
      house.seed(id, seed);
      wins += chamber(ended(id).results()) == WANTED ? 1 : 0;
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

  private static long chamber(@Nullable List<List<Long>> results) {
    return requireNonNull(results).get(0).get(0);
  }

  private Optional<Outcome> peek(String id) {
    try {
      return Optional.of(house.outcome(id));
    } catch (FairdrawException e) {
      if (e.code().equals("inputs-missing")) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** Reveals a game, and verifies its round as a player would. */
  private Verdict ended(String id) {
    Verdict verdict = house.verify(house.reveal(id).toJson());
    told(verdict, Verdict.Kind.VERIFIED);
    return verdict;
  }

  /** A verdict in words. It stops the demo if that is not the right one. */
  static String told(Verdict verdict, Verdict.Kind right) {
    if (verdict.kind() != right) {
      throw new IllegalStateException("A round came out " + verdict.kind() + ", not " + right);
    }
    return right + verdict.firstFailed().map(check -> ": " + check.detail()).orElse("");
  }

  private String newSeed() {
    byte[] seed = new byte[32];
    random.nextBytes(seed);
    return HexFormat.of().formatHex(seed);
  }

  static void say(String... lines) {
    Stream.of(lines).forEach(System.out::println);
  }
}
