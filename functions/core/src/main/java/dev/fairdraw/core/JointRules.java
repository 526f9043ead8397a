package dev.fairdraw.core;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code joint} scheme's statement, checks and summary. */
record JointRules(JointRound round) implements SignedRules {
  static String statement(Header header, VerifyingKey key, JointSetup setup, String houseHash) {
    return Statement.head(Scheme.JOINT, header, key)
        + Statement.line(
            "draws", Sha256.hex(setup.draws().stream().map(Draw::text).collect(joining(";"))))
        + Statement.line("houseHash", houseHash)
        + Statement.line("playerHashes", Sha256.hex(String.join(",", setup.playerHashes())))
        + Statement.line("beaconRound", setup.beaconRound());
  }

  @Override
  public Findings run(SignatureCheck signatures, Chain chain) {
    JointReceipt receipt = round.receipt();
    JointReveal reveal = round.reveal();
    String beta = Joint.beta(round);
    List<List<Long>> results = beta == null ? null : Joint.results(receipt.setup().draws(), beta);
    Raffle.Prizes prizes = Raffle.drawn(receipt.setup().draws(), results);
    List<Check> checks =
        List.of(
            Check.claim("alpha", round.alpha(), receipt.alpha()),
            Check.house(reveal.houseSeed(), receipt.houseHash()),
            players(receipt.setup(), reveal.playerSeeds()),
            beacon(receipt, reveal.beaconSignature(), chain),
            Check.claim("beta", reveal.beta(), beta),
            Check.outcome(reveal.results(), reveal.bulletIndex(), results)
                .and(
                    Check.claim(
                        "outcome", reveal.winners(), prizes == null ? null : prizes.winners()))
                .and(
                    Check.claim(
                        "outcome", reveal.spares(), prizes == null ? null : prizes.spares())));
    return new Findings(
        checks, null, results, prizes, reveal.houseSeed() != null && !round.hasEverySeed());
  }

  // Seat by seat, since merely reordering the seeds would give the house other outcomes.
  private static Check players(JointSetup setup, Map<Integer, String> seeds) {
    if (seeds.isEmpty()) {
      return Check.skip("players", "The round shows no player's seed.");
    }
    return Check.of(
        "players",
        seeds.entrySet().stream()
            .allMatch(
                seed ->
                    Sha256.hex(seed.getValue()).equals(setup.playerHashes().get(seed.getKey()))),
        "Each player's seed shown is the one committed for that seat.",
        "A player's seed is not the one committed for that seat.");
  }

  private static Check beacon(JointReceipt receipt, @Nullable String signature, Chain chain) {
    long round = receipt.setup().beaconRound();
    if (round == 0) {
      // An uncommitted signature would be a free input to beta.
      return signature == null
          ? Check.skip("beacon", "The game uses no beacon.")
          : Check.fail("beacon", "The round has a beacon signature, but the game uses no beacon.");
    }
    if (Chain.dueAt(round) <= receipt.header().timestamp()) {
      return Check.fail("beacon", "The beacon was already public when the house committed.");
    }
    if (signature == null) {
      return new Check(
          "beacon",
          Check.Result.PASS,
          "The beacon is due after the game's timestamp; its signature is not in yet.");
    }
    return Check.of(
        "beacon",
        chain.signs(round, signature),
        "The beacon is due after the game's timestamp, and drand signed it.",
        "The beacon signature is not drand's for this game's round.");
  }

  @Override
  public String beyond(SignedRound saved) {
    return round.reveal().houseSeed() == null && ((JointRound) saved).reveal().houseSeed() != null
        ? " The receipt shows houseSeed, which the round leaves out. Copy it into the round to"
            + " finish the game without the house."
        : "";
  }

  @Override
  public Optional<RegisterEntry> entry(@Nullable String organiser) {
    JointReceipt receipt = round.receipt();
    JointSetup setup = receipt.setup();
    // A game with no players has a beacon.
    return setup.playerHashes().isEmpty()
        ? Optional.of(
            new RegisterEntry(
                organiser,
                receipt.header().gameId(),
                Sha256.hex(receipt.alpha()),
                setup.beaconRound(),
                Raffle.among(setup.draws())
                    .map(raffle -> raffle.entrants().names().size())
                    .orElse(0),
                RegisterEntry.titleOf(receipt.header().terms())))
        : Optional.empty();
  }

  // Anyone could drop a seed to make a finished game look void.
  @Override
  public @Nullable Object ending() {
    return round.reveal().houseSeed() == null ? null : round.reveal().playerSeeds().keySet();
  }

  @Override
  public String summary(Verdict.Kind kind, boolean trusted, Findings findings) {
    List<Draw> draws = round.receipt().setup().draws();
    long fixed = draws.stream().filter(JointRules::isFixed).count();
    String usual = SignedRules.super.summary(kind, trusted, findings);
    if (fixed == 0 || kind == Verdict.Kind.FAILED) {
      return usual;
    }
    if (fixed < draws.size()) {
      return usual
          + " At least one of its draws has only one possible result, which was chosen when the"
          + " game was set up.";
    }
    return (kind == Verdict.Kind.VERIFIED ? "The house signed this game." : usual)
        + " It has only one possible outcome, which was chosen when the game was set up.";
  }

  private static boolean isFixed(Draw draw) {
    return (draw instanceof Draw.Integers range && range.min() == range.max())
        || (draw instanceof Draw.Sample sample && sample.of() == 1)
        || (draw instanceof Draw.Lottery lottery && lottery.of() == 1)
        || (draw instanceof Draw.Weighted weighted
            && weighted.weights().stream().filter(weight -> weight > 0).count() == 1)
        || (draw instanceof Raffle raffle && raffle.entrants().names().size() == 1);
  }

  @Override
  public String proves() {
    JointSetup setup = round.receipt().setup();
    List<String> conditions = new ArrayList<>();
    if (!setup.playerHashes().isEmpty()) {
      conditions.add("you made a fresh seed and released it only after checking the receipt");
    }
    if (setup.hasBeacon()) {
      conditions.add("you had the receipt before the beacon's time");
    }
    return "The house signed this game, and it has exactly one outcome. Nobody could choose that"
        + " outcome if "
        + String.join(", or if ", conditions)
        + ". A round first seen after it ended shows only that the house signed it.";
  }
}
