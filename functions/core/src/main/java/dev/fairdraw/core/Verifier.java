package dev.fairdraw.core;

import dev.fairdraw.core.tlog.NoteKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs the protocol's checks on a round and gives its verdict. Immutable and thread-safe. */
public final class Verifier {
  private final Predicate<String> trusts;
  private final SignatureCheck signatures;
  private final Chain chain;
  private final Function<String, Optional<SignedRound>> store;
  private final Set<NoteKey> witnesses;
  private final ChainWalk walk;

  private Verifier(
      Predicate<String> trusts,
      SignatureCheck signatures,
      Chain chain,
      Function<String, Optional<SignedRound>> store,
      Set<NoteKey> witnesses,
      ChainWalk walk) {
    this.trusts = trusts;
    this.signatures = signatures;
    this.chain = chain;
    this.store = store;
    this.witnesses = witnesses;
    this.walk = walk;
  }

  public static Verifier trusting(Set<String> keyIds) {
    return trusting(Set.copyOf(keyIds)::contains);
  }

  /** {@code keyIds} is asked only when its answer matters, so it may be a look-up that can fail. */
  public static Verifier trusting(Predicate<String> keyIds) {
    return new Verifier(
        keyIds,
        Ecdsa::verify,
        Chain.QUICKNET,
        gameId -> Optional.empty(),
        Set.of(),
        ChainWalk.SHORT);
  }

  public Verifier withSignatureCheck(SignatureCheck signatures) {
    return new Verifier(trusts, signatures, chain, store, witnesses, walk);
  }

  public Verifier withChain(Chain chain) {
    return new Verifier(trusts, signatures, chain, store, witnesses, walk);
  }

  /** Enables the check named "stored". {@code store} gives a game's public record by its id. */
  public Verifier withStore(Function<String, Optional<SignedRound>> store) {
    return new Verifier(trusts, signatures, chain, store, witnesses, walk);
  }

  /** The witnesses whose cosignatures on a register's checkpoint are checked and reported. */
  public Verifier withWitnesses(Collection<NoteKey> witnesses) {
    return new Verifier(trusts, signatures, chain, store, Set.copyOf(witnesses), walk);
  }

  /** For the chains of crash games, in place of {@link ChainWalk#SHORT}. */
  public Verifier withChainWalk(ChainWalk walk) {
    return new Verifier(trusts, signatures, chain, store, witnesses, walk);
  }

  public Verdict verify(Round round) {
    return verify(round, null);
  }

  /** Also compares the round with {@code savedReceipt}, the record as the player first got it. */
  public Verdict verify(Round round, @Nullable Round savedReceipt) {
    Check signature = Statement.signature(round, signatures);
    Rules rules = Rules.of(round, walk);
    Findings findings = rules.run(signatures, chain);
    List<Check> checks = new ArrayList<>();
    checks.addAll(findings.checks());
    if (savedReceipt != null || rules.expectsAReceipt()) {
      checks.add(new ReceiptCheck(trusts, signatures, chain).of(round, findings, savedReceipt));
    }
    // With no key there is no house to have signed it, or to have it on record.
    if (rules instanceof KeyedRules keyed) {
      checks.add(0, signature);
      checks.add(stored(keyed, onRecord(keyed.gameId(), keyed.key())));
    }

    Optional<RegisterCheck> register = register(round);
    register.ifPresent(found -> checks.add(found.check()));

    VerifyingKey key = round.key();
    boolean trusted =
        key != null && signature.result() == Check.Result.PASS && trusts.test(key.keyId());
    Verdict.Kind kind = kind(checks, findings, trusted);
    boolean showsOutcome = kind != Verdict.Kind.FAILED;
    return new Verdict(
        kind,
        trusted,
        round.scheme(),
        round instanceof SignedRound signed ? signed.receipt().header().gameId() : null,
        key == null ? null : key.keyId(),
        showsOutcome ? findings.bulletIndex() : null,
        showsOutcome ? findings.results() : null,
        kind == Verdict.Kind.FAILED && onlyTheReceiptFailed(checks)
            ? Summary.OTHER_RECEIPT
            : rules.summary(kind, trusted, findings),
        List.copyOf(checks),
        showsOutcome ? findings.prizes() : null,
        showsOutcome ? register.map(RegisterCheck::registered).orElse(null) : null);
  }

  private Optional<RegisterCheck> register(Round round) {
    return round instanceof SignedRound signed
        ? Optional.ofNullable(signed.registration())
            .map(claimed -> RegisterCheck.of(signed, claimed, witnesses, signatures))
        : Optional.empty();
  }

  private static boolean onlyTheReceiptFailed(List<Check> checks) {
    return checks.stream()
        .allMatch(check -> check.result() != Check.Result.FAIL || check.name().equals("receipt"));
  }

  private static Check stored(KeyedRules round, @Nullable SignedRound stored) {
    if (stored == null) {
      return Check.skip("stored", "The round was not compared with a game on record.");
    }
    return Check.of(
        "stored",
        round.agreesWith(stored),
        "The round agrees with the game on record.",
        "The round differs from the game on record under this id.");
  }

  // Another house may use the same ids, so only a round under a trusted key is looked up.
  private @Nullable SignedRound onRecord(@Nullable String gameId, VerifyingKey key) {
    return gameId != null && trusts.test(key.keyId()) ? store.apply(gameId).orElse(null) : null;
  }

  private static Verdict.Kind kind(List<Check> checks, Findings findings, boolean trusted) {
    if (anyFailed(checks)) {
      return Verdict.Kind.FAILED;
    }
    if (!findings.hasOutcome()) {
      return findings.isVoid() ? Verdict.Kind.VOID : Verdict.Kind.PENDING;
    }
    return trusted ? Verdict.Kind.VERIFIED : Verdict.Kind.CONSISTENT;
  }

  private static boolean anyFailed(List<Check> checks) {
    return checks.stream().anyMatch(check -> check.result() == Check.Result.FAIL);
  }
}
