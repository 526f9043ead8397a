package dev.fairdraw.platform.store;

import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.SeriesReceipt;
import dev.fairdraw.core.SignedRound;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A game on record. */
public sealed interface Game permits ClassicGame, JointGame, SeriesGame {
  /** Where the house's secret is. A game that must keep it has no field for it in the clear. */
  sealed interface State {
    /** The secret, if it is public. */
    default @Nullable Secret known() {
      return this instanceof Open open
          ? open.secret()
          : this instanceof Ended ended ? ended.secret() : null;
    }
  }

  /** Committed, with the secret's ciphertext in base64. */
  record Sealed(String ciphertext) implements State {}

  /** Committed, with a secret that is public from the start. */
  record Open(Secret secret) implements State {}

  /** Revealed or void, and never changed again. */
  record Ended(Secret secret) implements State {}

  /** Each prints as its name in the API. */
  enum Status {
    COMMITTED,
    REVEALED,
    VOID;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The game that an item holds, given its receipt. */
  static Game of(Item item, Receipt receipt) {
    return switch (receipt.scheme()) {
      case CLASSIC -> ClassicGame.of(item, (ClassicReceipt) receipt);
      case SERIES -> SeriesGame.of(item, (SeriesReceipt) receipt);
      case JOINT -> JointGame.of(item, (JointReceipt) receipt);
    };
  }

  Receipt receipt();

  /** Tells a retry of the request that made it from a different request. */
  String requestHash();

  State state();

  /** The length of its secret while that is sealed. */
  int secretBytes();

  Game endedWith(Secret secret);

  /** What anyone may see of the game now, as far as its item holds it. */
  SignedRound publicRound();

  /** The same, with what its parts hold and what follows from them. */
  default SignedRound wholeRound(Parts parts) {
    return publicRound();
  }

  /** The record's fields that are no part of a round. */
  Map<String, Object> unsignedFields();

  /**
   * The oldest that holds the game, so that an older release refuses only what it would mishandle.
   */
  long format();

  Item toItem();

  /** When it can first be ended with nobody calling, and whether it then is. */
  default Due due() {
    return new Due(Due.Lane.OPTIONAL, receipt().header().revealBy(), id());
  }

  default String id() {
    return receipt().header().gameId();
  }

  default boolean hasEnded() {
    return state() instanceof Ended;
  }

  /** Whether a crowd may be waiting for it, and a record from a second ago would mislead nobody. */
  default boolean isWatched() {
    return false;
  }

  default Status status() {
    return hasEnded() ? Status.REVEALED : Status.COMMITTED;
  }
}
