package dev.fairdraw.core.tlog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TilesTest {
  private static byte[] entry(long i) {
    return Long.toString(i).getBytes(UTF_8);
  }

  private static TestLog logOf(int size) {
    var log = new TestLog("log");
    IntStream.range(0, size).forEach(i -> log.add(entry(i)));
    return log;
  }

  @ParameterizedTest
  @CsvSource({
    "0/000, 0, 0, 256",
    "entries/x001/x234/067.p/1, -1, 1234067, 1",
    "2/x001/000.p/255, 2, 1000, 255"
  })
  void aPathNamesItsTile(String path, int level, long index, int width) {
    assertThat(Tile.parse(path)).contains(new Tile(level, index, width));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0/0",
        "00/000",
        "0/x000/001",
        "0/001/001",
        "0/000.p/0",
        "0/000.p/256",
        "0/000.p/257",
        "0/000.p/01",
        "7/000",
        "0/000/",
        "../000"
      })
  void anyOtherSpellingNamesNone(String path) {
    assertThat(Tile.parse(path)).isEmpty();
  }

  @Test
  void theEdgeAndItsTilesGiveTheSameTreeAsTheLeaves() {
    var log = new TestLog("log");
    List<Hash> leaves = new ArrayList<>();
    for (int size :
        new int[] {0, 1, 255, 256, 257, 512, 700, 65_535, 65_536, 65_537, 65_792, 65_793}) {
      while (leaves.size() < size) {
        log.add(entry(leaves.size()));
        leaves.add(Hash.ofLeaf(entry(leaves.size())));
      }
      Checkpoint checkpoint = log.checkpoint();
      log.edge.requireRootOf(checkpoint);
      assertThat(checkpoint.root()).isEqualTo(Tree.of(leaves).root(size));
      if (size > 0) {
        Tiles tiles = Tiles.under(checkpoint, log::tile);
        int index = size / 3;
        assertThat(
                Tree.includes(
                    checkpoint.root(),
                    size,
                    index,
                    leaves.get(index),
                    tiles.inclusion(index, size)))
            .isTrue();
        assertThat(tiles.bundle(index / 256).get(index % 256)).isEqualTo(entry(index));
        assertThat(log.edge.indexOf(entry(size - 1))).hasValue(size - 1);
        assertThat(log.edge.indexOf(entry(size))).isEmpty();
      }
    }
    assertThat(log.edge.tiles().keySet())
        .map(Tile::toString)
        .containsExactlyInAnyOrder("entries/257.p/1", "1/001.p/1", "2/000.p/1");
    assertThat(log.full).hasSize(257 + 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"entries/000", "entries/001.p/44", "0/000", "0/001.p/44", "1/000.p/1"})
  void anAlteredOrShortenedTileIsRefused(String path) {
    TestLog log = logOf(300);
    List<UnaryOperator<byte[]>> changes =
        List.of(
            TilesTest::flipped,
            bytes -> Arrays.copyOf(bytes, bytes.length - 1),
            bytes -> Arrays.copyOf(bytes, bytes.length + 2));
    for (UnaryOperator<byte[]> change : changes) {
      assertThatThrownBy(
              () -> {
                Tiles tiles =
                    Tiles.under(
                        log.checkpoint(),
                        tile ->
                            tile.toString().equals(path)
                                ? change.apply(log.tile(tile))
                                : log.tile(tile));
                tiles.bundle(0);
                tiles.bundle(1);
              })
          .isInstanceOf(BadLogException.class);
    }
  }

  private static byte[] flipped(byte[] bytes) {
    byte[] copy = bytes.clone();
    copy[copy.length - 1] ^= 1;
    return copy;
  }

  // A full bundle is no part of the root itself, and the next append would make it permanent.
  @ParameterizedTest
  @CsvSource({"256, -1", "256, 1", "300, -1", "300, 1"})
  void anAlteredEdgeIsRefused(int size, int level) {
    TestLog log = logOf(size);
    Edge altered =
        Edge.of(
            size,
            each -> {
              byte[] bytes = log.edge.tiles().get(Tile.last(each, size).orElseThrow());
              return each == level ? flipped(bytes) : bytes;
            });
    assertThatThrownBy(() -> altered.requireRootOf(log.checkpoint()))
        .isInstanceOf(BadLogException.class);
  }

  @Test
  void aTreeExtendsOnlyItsOwnPast() {
    TestLog log = logOf(300);
    Tiles tiles = Tiles.under(log.checkpoint(), log::tile);
    assertThat(
            Stream.of(logOf(0), logOf(7), logOf(300), logOf(301), logOf(6).add(entry(9)))
                .map(other -> tiles.extendsFrom(other.checkpoint())))
        .containsExactly(true, true, true, false, false);
  }
}
