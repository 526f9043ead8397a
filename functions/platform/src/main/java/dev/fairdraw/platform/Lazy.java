package dev.fairdraw.platform;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value made on first use. A failure is not remembered, so the next use tries again. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> make;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> make) {
    this.make = make;
  }

  // No lock: threads that race each make a value, instead of queueing behind one that hangs.
  @Override
  public T get() {
    T known = value;
    if (known == null) {
      known = make.get();
      value = known;
    }
    return known;
  }
}
