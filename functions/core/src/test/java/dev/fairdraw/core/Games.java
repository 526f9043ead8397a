package dev.fairdraw.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Sample games for the core's tests. */
final class Games {
  static final TestSigner HOUSE = new TestSigner("house");
  static final Verifier VERIFIER =
      Verifier.trusting(Set.of(HOUSE.key().keyId())).withChain(TestChain.CHAIN);
  static final Header HEADER =
      new Header("game-1", 1_766_200_000, 1_766_286_400, "Table 7", List.of("1", "23"));
  static final long BEACON_ROUND = Chain.firstRoundFrom(HEADER.timestamp() + 60);
  static final String BEACON = TestChain.signature(BEACON_ROUND);
  static final Map<Integer, String> SEEDS =
      Map.of(0, Sha256.hex("seat 0"), 1, Sha256.hex("seat 1"));
  static final List<String> HASHES = List.of(Sha256.hex(SEEDS.get(0)), Sha256.hex(SEEDS.get(1)));
  static final List<Draw> DRAWS = List.of(new Draw.Sample(52, 9));

  private Games() {}

  static Secret secret(long seed, int length) {
    byte[] bytes = new byte[length];
    new Random(seed).nextBytes(bytes);
    return Secret.of(bytes);
  }

  static ClassicRound classic(long seed) {
    Secret secret = secret(seed, Classic.SECRET_BYTES);
    return Classic.reveal(Classic.commit(HEADER, 6, secret, HOUSE), secret);
  }

  static JointRound joint(long seed, boolean beacon) {
    Secret secret = secret(seed, Joint.SECRET_BYTES);
    var setup = new JointSetup(DRAWS, HASHES, beacon ? BEACON_ROUND : 0);
    return Joint.reveal(
        Joint.commit(HEADER, setup, secret, HOUSE), secret, SEEDS, beacon ? BEACON : null);
  }

  static BareRound bare(ClassicRound round, BareRound.Labels labels) {
    ClassicReceipt r = round.receipt();
    return new BareRound(
        r.key(),
        Hex.ofText(r.alpha()),
        r.proof(),
        r.chambers(),
        r.bulletIndexHash(),
        round.reveal(),
        labels);
  }

  /** A copy of a record with the component at a dotted path replaced. */
  @SuppressWarnings("unchecked")
  static <T> T with(T record, String path, Object value) {
    String[] steps = path.split("\\.", 2);
    try {
      var components = record.getClass().getRecordComponents();
      var types = new Class<?>[components.length];
      var values = new Object[components.length];
      assertThat(components).anyMatch(component -> component.getName().equals(steps[0]));
      for (int i = 0; i < components.length; i++) {
        types[i] = components[i].getType();
        values[i] = components[i].getAccessor().invoke(record);
        if (components[i].getName().equals(steps[0])) {
          values[i] = steps.length == 1 ? value : with(values[i], steps[1], value);
        }
      }
      return (T) record.getClass().getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof RuntimeException refused
          ? refused
          : new IllegalStateException(e);
    }
  }

  /** The verdict and the checks that ran, as in {@code "failed: signature !beta"}. */
  static String brief(Verdict verdict) {
    return verdict.kind()
        + ":"
        + verdict.checks().stream()
            .filter(check -> check.result() != Check.Result.SKIPPED)
            .map(check -> (check.result() == Check.Result.FAIL ? " !" : " ") + check.name())
            .collect(joining());
  }
}
