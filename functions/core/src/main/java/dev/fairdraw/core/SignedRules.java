package dev.fairdraw.core;

/** What the rules of every signed round share. */
interface SignedRules extends KeyedRules {
  SignedRound round();

  /** The summary of a verified round. */
  String proves();

  @Override
  default String summary(Verdict.Kind kind, boolean trusted, Findings findings) {
    return kind == Verdict.Kind.VERIFIED ? proves() : Summary.unverified(kind, trusted);
  }

  @Override
  default VerifyingKey key() {
    return round().key();
  }

  @Override
  default String gameId() {
    return round().receipt().header().gameId();
  }

  @Override
  default boolean agreesWith(SignedRound stored) {
    Object ours = ending();
    Object theirs = Rules.of(stored).ending();
    return Statement.same(round(), stored)
        && (ours == null || theirs == null || ours.equals(theirs));
  }
}
