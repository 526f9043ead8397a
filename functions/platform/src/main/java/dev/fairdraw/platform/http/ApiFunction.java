package dev.fairdraw.platform.http;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import dev.fairdraw.platform.aws.Priming;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A Lambda function behind the HTTP API. Streams spare a cold start the runtime's own JSON binding.
 */
public abstract class ApiFunction implements RequestStreamHandler {
  /** The function's routes, and what to run before a SnapStart snapshot, if it runs on AWS. */
  public record Wiring(Router router, @Nullable Priming priming) {}

  private final Wiring wiring;

  protected ApiFunction(Wiring wiring) {
    this.wiring = wiring;
  }

  public final Set<String> routeKeys() {
    return wiring.router().routeKeys();
  }

  @Override
  public final void handleRequest(
      InputStream event, OutputStream response, @Nullable Context context) throws IOException {
    Duration left =
        context == null ? Request.LONGEST : Duration.ofMillis(context.getRemainingTimeInMillis());
    response.write(wiring.router().handle(event.readAllBytes(), left));
  }
}
