package dev.fairdraw.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** One exchange with a server that is not trusted to be quick, brief or honest. */
public final class Download {
  private Download() {}

  /** The body of a 200 reply. Anything else, or anything longer or slower, throws. */
  public static String text(String url, int mostBytes, Duration patience) throws IOException {
    Reply reply = exchange(url, null, mostBytes, patience);
    if (reply.status() != 200) {
      throw new IOException("the server answered " + reply.status());
    }
    return reply.body();
  }

  /** Only a 200 or a 409 has its body read. */
  public record Reply(int status, String body) {}

  /** A POST if there is a {@code body}. A reply that is longer or slower than allowed throws. */
  public static Reply exchange(String url, @Nullable String body, int mostBytes, Duration patience)
      throws IOException {
    HttpURLConnection connection = open(url, (int) Math.max(1, patience.toMillis()));
    // Socket time-outs bound only one silence. A thread of its own bounds the whole exchange,
    // however slowly a name resolves or a reply drips in.
    var exchange = new FutureTask<>(() -> send(connection, body, mostBytes));
    inBackground(exchange);
    try {
      return exchange.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException failed
          ? failed
          : new IOException("the address is not valid", e);
    } catch (TimeoutException e) {
      throw new IOException("the server did not answer in time", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      // No interrupt reaches a thread that is reading headers. Closing may wait for a read too.
      if (exchange.cancel(true)) {
        inBackground(connection::disconnect);
      }
    }
  }

  private static void inBackground(Runnable work) {
    var thread = new Thread(work, "download");
    thread.setDaemon(true);
    thread.start();
  }

  private static HttpURLConnection open(String url, int millis) throws IOException {
    var connection = (HttpURLConnection) URI.create(url).toURL().openConnection();
    connection.setConnectTimeout(millis);
    connection.setReadTimeout(millis);
    // The server must not be able to point us at another address.
    connection.setInstanceFollowRedirects(false);
    return connection;
  }

  private static Reply send(HttpURLConnection connection, @Nullable String text, int mostBytes)
      throws IOException {
    try {
      connection.setRequestProperty("Accept", text == null ? "application/json" : "*/*");
      if (text != null) {
        connection.setRequestProperty("Content-Type", "text/plain; charset=utf-8");
        connection.setDoOutput(true);
        connection.getOutputStream().write(text.getBytes(UTF_8));
      }
      int status = connection.getResponseCode();
      InputStream in =
          status == 200
              ? connection.getInputStream()
              : status == 409 ? connection.getErrorStream() : null;
      if (in == null) {
        return new Reply(status, "");
      }
      var body = new ByteArrayOutputStream();
      byte[] chunk = new byte[4096];
      for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
        body.write(chunk, 0, read);
        if (body.size() > mostBytes || Thread.currentThread().isInterrupted()) {
          throw new IOException("the reply is too long");
        }
      }
      return new Reply(status, body.toString(UTF_8));
    } catch (UnknownHostException e) {
      throw new IOException("there is no such host", e);
    } finally {
      connection.disconnect();
    }
  }
}
