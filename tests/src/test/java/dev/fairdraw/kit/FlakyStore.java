package dev.fairdraw.kit;

import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.store.GameStore;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.Function;

/** Gives the embedded store the faults that {@link AwsProxy} gives DynamoDB. */
public final class FlakyStore {
  public enum Fault {
    FAILS_BEFORE,
    FAILS_AFTER,
    RUNS_TWICE
  }

  /** Gives the fault for a call of the named method, or null to let it through. */
  public volatile Function<String, Fault> faults = method -> null;

  GameStore around(GameStore store) {
    return (GameStore)
        Proxy.newProxyInstance(
            GameStore.class.getClassLoader(),
            new Class<?>[] {GameStore.class},
            (proxy, method, arguments) -> {
              Fault fault = faults.apply(method.getName());
              try {
                if (fault == Fault.FAILS_AFTER || fault == Fault.RUNS_TWICE) {
                  method.invoke(store, arguments);
                }
                if (fault == Fault.FAILS_BEFORE || fault == Fault.FAILS_AFTER) {
                  throw new UnavailableException(UnavailableException.Source.OTHER, "injected");
                }
                return method.invoke(store, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }
}
