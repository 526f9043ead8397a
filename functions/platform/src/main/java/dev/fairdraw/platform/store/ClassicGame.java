package dev.fairdraw.platform.store;

import dev.fairdraw.core.Classic;
import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.ClassicReveal;
import dev.fairdraw.core.ClassicRound;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.SignedRound;
import java.util.Map;

/** A classic game on record. It takes no input. */
public record ClassicGame(ClassicReceipt receipt, String requestHash, State state) implements Game {
  static ClassicGame of(Item item, ClassicReceipt receipt) {
    return new ClassicGame(receipt, item.requestHash(), item.state(Classic.SECRET_BYTES));
  }

  @Override
  public int secretBytes() {
    return Classic.SECRET_BYTES;
  }

  @Override
  public ClassicGame endedWith(Secret secret) {
    return new ClassicGame(receipt, requestHash, new Ended(secret));
  }

  @Override
  public SignedRound publicRound() {
    return state instanceof Ended ended
        ? Classic.reveal(receipt, ended.secret())
        : new ClassicRound(receipt, ClassicReveal.NONE);
  }

  @Override
  public Map<String, Object> unsignedFields() {
    return Map.of();
  }

  @Override
  public long format() {
    return 1;
  }

  @Override
  public Item toItem() {
    return Item.of(this, Map.of(), Map.of(), null, null);
  }
}
