package dev.fairdraw.cli.audit;

import dev.fairdraw.core.ChainWalk;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A round as a worker left it. A worker takes a crash game's chain on trust, and the audit's own
 * thread walks it. So the workers read on during a long walk, and the limit falls in input order.
 */
final class Pending implements ChainWalk {
  private final Function<ChainWalk, Checked> check;
  private final Checked ifReached;
  private @Nullable Function<ChainWalk, Result> owed;

  Pending(Function<ChainWalk, Checked> check) {
    this.check = check;
    this.ifReached = check.apply(this);
  }

  @Override
  public Result walk(String hash, long steps, Step step, String end) {
    owed = chains -> chains.walk(hash, steps, step, end);
    return Result.REACHED;
  }

  boolean owesAWalk() {
    return owed != null;
  }

  Checked settle(ChainWalk chains) {
    Result result = owed == null ? Result.REACHED : owed.apply(chains);
    return result == Result.REACHED ? ifReached : check.apply((hash, steps, step, end) -> result);
  }
}
