package dev.fairdraw.commit;

import dev.fairdraw.core.Chain;
import dev.fairdraw.platform.NativeBls;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.aws.KeyParameter;
import dev.fairdraw.platform.aws.OrganiserParameter;
import dev.fairdraw.platform.aws.Priming;
import dev.fairdraw.platform.http.ApiFunction;
import java.time.Clock;
import java.util.function.Consumer;

/** The commit function. */
public final class CommitHandler extends ApiFunction {
  /** What Lambda calls. */
  public CommitHandler() {
    this(Settings.fromEnvironment(), Chain.QUICKNET, Clock.systemUTC(), System.out::println);
  }

  /**
   * On KMS and DynamoDB. A missing or wrong setting throws a {@link SetupException} that names it.
   */
  public CommitHandler(Settings settings, Chain chain, Clock clock, Consumer<String> log) {
    super(onAws(settings, NativeBls.logged(chain, log), clock, log));
  }

  /** On any store and keys. */
  public CommitHandler(Backend backend, Settings settings, Consumer<String> log) {
    super(new Wiring(CommitRoutes.router(backend, settings, log), null));
  }

  private static Wiring onAws(Settings settings, Chain chain, Clock clock, Consumer<String> log) {
    var aws = new Aws(settings);
    Backend backend = Backend.onAws(aws, settings, chain, clock);
    Settings live = KeyParameter.follow(aws, settings, clock, log);
    Callers callers =
        OrganiserParameter.follow(aws, settings, clock, log)
            .map(organisers -> new Callers(live, organisers))
            .orElseGet(() -> new Callers(live));
    return new Wiring(
        CommitRoutes.router(backend, live, callers, log),
        Priming.register(() -> Rehearsal.run(aws, backend)));
  }
}
