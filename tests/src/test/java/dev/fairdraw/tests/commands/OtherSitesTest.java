package dev.fairdraw.tests.commands;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.ChainWalk;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.Vectors;
import dev.fairdraw.kit.Cli;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.kit.Processes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code verify} on other sites' exports. */
class OtherSitesTest {
  private Cli cli;

  @BeforeEach
  void copyTheJar(@TempDir Path folder) throws IOException {
    cli = new Cli(folder);
  }

  private String verify(int status, Object input, String... options) throws IOException {
    Processes.Result result =
        cli.run(
            Stream.concat(
                    Stream.of("verify", cli.write("input", input).toString()), Stream.of(options))
                .toArray());
    assertThat(result.status()).as(result.out() + result.err()).isEqualTo(status);
    return result.out() + result.err();
  }

  @Test
  @LongRun
  void anArchiveGetsItsSeedsAndItsSiteAndItsOtherRowsOneLine() throws IOException {
    ObjectNode bet = Vectors.round("other-sites.json", "duel dice");
    String seed = bet.get("serverSeed").asText();
    String table =
        "Game,Server seed hash,Client seed,Nonce,Result,Amount\nSports,,,,won,5\ndice,%s,%s,7,56.86,1\nsports,-,-,-,lost,2\nTotal,,,,,8\n"
            .formatted(bet.get("serverSeedHash").asText(), bet.get("clientSeed").asText());

    assertThat(verify(3, table))
        .startsWith("PENDING")
        .contains("were not checked: 3 (2 sports, 1 totals)");
    assertThat(verify(2, table.replaceAll("(?m)^dice.*\n", "")))
        .contains("line 2: unreadable", "3 unreadable");
    assertThat(verify(2, table, "--server-seed", seed))
        .contains("fits the formula of duel")
        .doesNotContain("No bet has");
    assertThat(
            verify(
                3,
                table,
                "--server-seed",
                " " + seed,
                "--server-seed",
                "other",
                "--site",
                "Duel.com"))
        .startsWith("CONSISTENT")
        .contains("56.86 on duel", "No bet has the hash of other");
    assertThat(verify(2, table, "--site", "nowhere")).contains("--site must be one of stake, ");
  }

  @Test
  @LongRun
  void aSitesOwnNameWinsAndItsResultIsInItsUnits() throws IOException {
    assertThat(verify(3, Vectors.round("other-sites.json", "justdice dice"), "--site", "primedice"))
        .contains("17.4329 on justdice");
    assertThat(
            verify(
                3,
                Vectors.round("other-sites.json", "justdice dice").put("site", "mine"),
                "--site",
                "justdice"))
        .contains("site, which is not a listed one");
  }

  @Test
  @LongRun
  void aChainTooLongForALibraryIsWalkedAndGamesWithNoEndAreHeldToEachOther() throws IOException {
    List<String> hashes = Stream.iterate(Sha256.hex("newest"), Sha256::hex).limit(4).toList();
    String end = ChainWalk.Step.TEXT.repeat(hashes.get(0), 50_000);
    Function<String, String> table =
        chainEnd ->
            "Game id,Game hash,Salt,Chain end\n"
                + IntStream.range(0, 4)
                    .mapToObj(
                        i ->
                            "%d,%s,salt,%s\n"
                                .formatted(
                                    50_000 - i,
                                    i == 3 ? Sha256.hex("forged") : hashes.get(i),
                                    chainEnd))
                    .collect(joining());

    assertThat(verify(1, table.apply(end), "--site", "gamdom"))
        .contains("line 5: failed the chain check", "3 consistent")
        .doesNotContain("not followed");
    assertThat(verify(3, table.apply(""), "--site", "gamdom"))
        .contains(
            "line 5: games 49997 and 49998 are not on one chain",
            "not followed to an end: 4",
            "2 fit, 1 do not");
  }

  @Test
  @LongRun
  void otherSitesRealGamesLeadToTheirPublishedEnds() throws IOException {
    String all =
        Vectors.outside("site-bets.json")
            .get("sets")
            .valueStream()
            .flatMap(set -> set.get("bets").valueStream())
            .map(JsonNode::toString)
            .collect(joining("\n"));
    assertThat(verify(3, all, "--json"))
        .contains(
            "148 consistent",
            "that stake published",
            "that bustabit published, at step 2547470",
            "at step 2306896",
            " 0 do not");
  }
}
