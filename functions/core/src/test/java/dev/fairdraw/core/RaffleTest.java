package dev.fairdraw.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RaffleTest {
  private static Entrants entrants(List<BigInteger> tickets) {
    return new Entrants(
        IntStream.range(0, tickets.size()).mapToObj(i -> "entrant " + i).toList(), tickets);
  }

  /** The protocol's own words, in linear time for each draw. */
  private static List<Long> plainly(List<BigInteger> tickets, int count, Blocks blocks) {
    List<BigInteger> left = new ArrayList<>(tickets);
    List<Long> drawn = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      BigInteger rest =
          new BigInteger(1, blocks.block(c))
              .mod(left.stream().reduce(BigInteger.ZERO, BigInteger::add));
      int index = -1;
      while (rest.signum() >= 0) {
        rest = rest.subtract(left.get(++index));
      }
      left.set(index, BigInteger.ZERO);
      drawn.add((long) index);
    }
    return drawn;
  }

  @Test
  void theTreeDrawsWhatARunningSumWould() {
    var random = new Random(1);
    for (int size = 1; size <= 130; size++) {
      int bits = size % 2 == 0 ? 2 : 99;
      List<BigInteger> tickets =
          Stream.generate(() -> new BigInteger(bits, random).add(BigInteger.ONE))
              .limit(size)
              .toList();
      Blocks blocks = Joint.blocks("beta", size);
      assertThat(new Raffle(entrants(tickets), 1, size - 1L).results(blocks))
          .isEqualTo(plainly(tickets, size, blocks));
    }
  }

  // 2^256 mod 3 is 1, so only the largest block is discarded.
  @Test
  void aBlockThatWouldFavourTheFirstTicketsIsDiscarded() {
    var raffle = new Raffle(new Entrants(List.of("a", "b", "c")), 1, 0);
    for (String last : List.of("ff", "fe")) {
      List<byte[]> blocks =
          List.of(Hex.bytes("ff".repeat(31) + last), Hex.bytes("00".repeat(31) + "01"));
      assertThat(raffle.results(blocks::get)).containsExactly(last.equals("ff") ? 1L : 2L);
    }
  }

  @Test
  void eachLimitIsTakenAndNoMore() {
    var most = entrants(Collections.nCopies(100_000, new BigInteger("9".repeat(30))));
    var full = new Raffle(most, 9000, 1000);
    assertThat(full.results(Joint.blocks("beta", 0))).hasSize(10_000).doesNotHaveDuplicates();
    assertThat(Entrants.fromText(most.text())).isEqualTo(most);
    var odd = new Entrants(List.of("🎲".repeat(200), "\u00a0a", "a", "A", "1 \u2028b"));
    assertThat(Entrants.fromText(odd.text()).names()).isEqualTo(odd.names());

    Map<Runnable, String> refused =
        Map.of(
            () -> entrants(Collections.nCopies(100_001, BigInteger.ONE)), "entrants ",
            () -> entrants(List.of(BigInteger.TEN.pow(30))), "tickets[0] ",
            () -> new Entrants(List.of("a", "x".repeat(201))), "entrants[1] ",
            () -> new Entrants(List.of("a ")), "entrants[0] ",
            () -> new Entrants(List.of("\ud800")), "entrants[0] ",
            () -> Entrants.fromText("1 a\n1 b"), "entrants ",
            () -> new Raffle(most, 9000, 1001), "spares ",
            () -> new Raffle(most, 0, 1), "count ",
            () -> Limits.draws(List.of(full, new Draw.Integers(0, 1, 90_001))), "draws ",
            () -> new Play(full, ""), "type ");
    refused.forEach((make, field) -> assertThatThrownBy(make::run).hasMessageStartingWith(field));
  }

  @Test
  void aHiddenNameIsTheSameHoweverItIsTyped() {
    assertThat(
            Stream.of("ΟΔΥΣΣΕΎΣ Zoë", "\u00a0οδυσσεύς ZOE\u0308\r\n")
                .map(name -> Entrants.hiddenName("g", name)))
        .containsOnly("#" + Sha256.hex("g οδυσσεύσ zoë").substring(0, 32));
  }

  @Test
  void hidingAListKeepsItsOrderAndItsTickets() {
    var list = new Entrants(List.of("Bo", "Ana"), List.of(BigInteger.TEN, BigInteger.TWO));

    assertThat(list.hidden("g").text())
        .isEqualTo(
            "10 #%s\n2 #%s\n",
            Sha256.hex("g bo").substring(0, 32), Sha256.hex("g ana").substring(0, 32));
    assertThat(list.totalTickets()).isEqualTo(12);
    assertThat(list).isNotEqualTo(new Entrants(list.names())).isNotEqualTo(list.hidden("g"));
  }

  @Test
  void anUnlistedRaffleSignsAndCountsLikeTheWholeOne() {
    String hash = Sha256.hex("1 a\n1 b\n1 c\n");
    var raffle = new Raffle(new Entrants(List.of("a", "b", "c")), 2, 1);

    assertThat(List.<Draw>of(raffle, raffle.unlisted()))
        .allSatisfy(
            draw ->
                assertThat(draw)
                    .returns("raffle " + hash + " 2 1", Draw::text)
                    .returns(3L, Draw::resultCount));
    assertThat(new Raffle.Unlisted(hash, 9000, 1000).resultCount()).isEqualTo(10_000);
    assertThatThrownBy(() -> new Raffle.Unlisted(hash, 9000, 1001))
        .hasMessageStartingWith("spares ");
    assertThatThrownBy(() -> Limits.draws(List.of(raffle, raffle.unlisted())))
        .hasMessageContaining("at most one raffle");
  }

  @Test
  void aRevealNamesTheWinnersAndThenTheSpares() {
    List<String> names = List.of("a", "b", "c", "d");
    List<Draw> draws = List.of(new Draw.Integers(1, 6, 1), new Raffle(new Entrants(names), 2, 1));
    Secret secret = Games.secret(1, Joint.SECRET_BYTES);
    JointReceipt receipt =
        Joint.commit(Games.HEADER, new JointSetup(draws, Games.HASHES, 0), secret, Games.HOUSE);

    JointReveal reveal = Joint.reveal(receipt, secret, Games.SEEDS, null).reveal();
    List<String> drawn =
        plainly(Collections.nCopies(4, BigInteger.ONE), 3, Joint.blocks(reveal.beta(), 1)).stream()
            .map(index -> names.get(index.intValue()))
            .toList();
    assertThat(reveal.winners()).isEqualTo(drawn.subList(0, 2));
    assertThat(reveal.spares()).isEqualTo(drawn.subList(2, 3));
  }

  @Test
  void prizesAreSignedInOrderAndMustFitTheWinners() {
    var entrants = new Entrants(List.of("Ana", "Bo", "Chidi"));
    var raffle = new Raffle(entrants, List.of(new Prize("Bicycle"), new Prize("Voucher", 2)), 0);
    assertThat(raffle.text())
        .isEqualTo(raffle.unlisted().text())
        .isEqualTo(new Raffle(entrants, 3, 0).text() + " " + Sha256.hex("1 Bicycle\n2 Voucher\n"));
    assertThatThrownBy(() -> new Raffle(entrants, 2, 0, raffle.prizes()))
        .hasMessageContaining("sum");
    assertThatThrownBy(() -> new Raffle.Unlisted(entrants.hash(), 2, 0, raffle.prizes()))
        .hasMessageContaining("sum");
    assertThatThrownBy(() -> new Raffle(entrants, List.of(), 0)).hasMessageContaining("1 to 100");
    assertThatThrownBy(() -> new Prize(" Bicycle")).hasMessageContaining("name");
    assertThatThrownBy(() -> new Prize("Bicycle", 0)).hasMessageContaining("count");

    List<Prize> most = Collections.nCopies(100, new Prize("Pen"));
    assertThat(new Raffle.Unlisted(entrants.hash(), 100, 0, most).prizes()).hasSize(100);
    assertThatThrownBy(
            () ->
                new Raffle.Unlisted(
                    entrants.hash(), 101, 0, Collections.nCopies(101, new Prize("Pen"))))
        .hasMessageContaining("1 to 100");
  }
}
