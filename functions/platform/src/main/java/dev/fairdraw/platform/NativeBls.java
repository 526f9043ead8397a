package dev.fairdraw.platform;

import static java.util.Objects.requireNonNullElse;

import dev.fairdraw.core.BeaconCheck;
import dev.fairdraw.core.Chain;
import dev.fairdraw.platform.http.LogEntry;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import supranational.blst.BLST_ERROR;
import supranational.blst.P1_Affine;
import supranational.blst.P2_Affine;

/** Checks beacons with blst, which is loaded for the first one. Most processes never meet any. */
public final class NativeBls implements BeaconCheck {
  private final Runnable load;
  private final Consumer<String> warn;
  private @Nullable BeaconCheck best;

  NativeBls(Runnable load, Consumer<String> warn) {
    this.load = load;
    this.warn = warn;
  }

  /** {@code warn} is told once if the library does not load. Bouncy Castle then takes over. */
  public static Chain on(Chain chain, Consumer<String> warn) {
    return chain.withBeaconCheck(new NativeBls(Blst::load, warn));
  }

  /** For a function, whose warnings are lines of its log. */
  public static Chain logged(Chain chain, Consumer<String> log) {
    return on(chain, why -> log.accept(LogEntry.warning(why)));
  }

  @Override
  public boolean verify(byte[] publicKey, byte[] message, byte[] signature) {
    return best().verify(publicKey, message, signature);
  }

  private synchronized BeaconCheck best() {
    if (best == null) {
      try {
        load.run();
        best = Blst::verify;
      } catch (LinkageError unsupported) {
        warn.accept(
            "Beacons are checked by the slower Bouncy Castle, since blst did not load: "
                + requireNonNullElse(unsupported.getCause(), unsupported));
        best = BeaconCheck.PORTABLE;
      }
    }
    return best;
  }

  private static final class Blst {
    static void load() {
      P1_Affine.generator();
    }

    static boolean verify(byte[] publicKey, byte[] message, byte[] signature) {
      P1_Affine point;
      try {
        point = new P1_Affine(signature);
      } catch (RuntimeException noPoint) {
        return false;
      }
      return !point.is_inf()
          && point.in_group()
          && Arrays.equals(point.compress(), signature)
          && point.core_verify(new P2_Affine(publicKey), true, message, TAG)
              == BLST_ERROR.BLST_SUCCESS;
    }
  }
}
