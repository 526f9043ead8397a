package dev.fairdraw.core.tlog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TreeTest {
  // The leaves of Certificate Transparency's test vectors.
  private static final List<Hash> LEAVES =
      Stream.of(
              "",
              "00",
              "10",
              "2021",
              "3031",
              "40414243",
              "5051525354555657",
              "606162636465666768696a6b6c6d6e6f")
          .map(hex -> Hash.ofLeaf(HexFormat.of().parseHex(hex)))
          .toList();
  private static final Tree TREE = Tree.of(LEAVES);

  @ParameterizedTest
  @CsvSource({
    "0, e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855",
    "1, 6e340b9cffb37a989ca544e6bb780a2c78901d3fb33738768511a30617afa01d",
    "3, aeb6bcfe274b70a14fb067a5e5578264db0fa9b51af5e0ba159158f329e06e77",
    "7, ddb89be403809e325750d3d263cd78929c2942b7942a34b77e122c9594a74c8c",
    "8, 5dc9da79a70659a9ad559cb701ded9a2ab9d823aad2f4960cfe370eff4604328"
  })
  void theRootsAreThePublishedOnes(int size, String root) {
    assertThat(HexFormat.of().formatHex(TREE.root(size).bytes())).isEqualTo(root);
  }

  @Test
  void aPathLeadsFromItsOwnLeafAndPlaceAlone() {
    for (int size = 1; size <= 8; size++) {
      for (int index = 0; index < size; index++) {
        Hash root = TREE.root(size);
        List<Hash> path = TREE.inclusion(index, size);
        for (int claimed = 0; claimed <= size; claimed++) {
          assertThat(Tree.includes(root, size, claimed, LEAVES.get(index), path))
              .isEqualTo(claimed == index);
        }
        assertThat(Tree.includes(root, size, index, LEAVES.get((index + 1) % 8), path)).isFalse();
        path.add(root);
        assertThat(Tree.includes(root, size, index, LEAVES.get(index), path)).isFalse();
      }
    }
  }

  @Test
  void consistencyProofsAreThoseOfTheRfcsExample() {
    Hash last = Hash.ofNode(TREE.subtree(1, 2), LEAVES.get(6));
    assertThat(TREE.consistency(3, 7))
        .containsExactly(LEAVES.get(2), LEAVES.get(3), TREE.subtree(1, 0), last);
    assertThat(TREE.consistency(4, 7)).containsExactly(last);
    assertThat(TREE.consistency(6, 7))
        .containsExactly(TREE.subtree(1, 2), LEAVES.get(6), TREE.subtree(2, 0));
    assertThat(TREE.consistency(0, 7)).isEmpty();
    assertThat(TREE.consistency(7, 7)).isEmpty();
  }
}
