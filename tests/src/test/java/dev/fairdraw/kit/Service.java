package dev.fairdraw.kit;

import com.amazonaws.services.lambda.runtime.Context;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.commit.Backend;
import dev.fairdraw.commit.CommitHandler;
import dev.fairdraw.commit.KmsSealer;
import dev.fairdraw.commit.KmsSigner;
import dev.fairdraw.commit.Sealer;
import dev.fairdraw.core.Chain;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.TestChain;
import dev.fairdraw.local.data.DataFolder;
import dev.fairdraw.local.server.Gateway;
import dev.fairdraw.platform.Lazy;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.aws.Aws;
import dev.fairdraw.platform.aws.KmsSigningKey;
import dev.fairdraw.platform.http.ApiFunction;
import dev.fairdraw.platform.http.Response;
import dev.fairdraw.platform.store.DynamoGameStore;
import dev.fairdraw.verify.VerifyHandler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Both real handlers in this process, on the embedded store or on the emulator through proxies. */
public final class Service extends Api implements AutoCloseable {
  public enum On {
    EMBEDDED,
    AWS;

    public Service start() {
      return start(TestChain.CHAIN, Map.of());
    }

    public Service start(Chain chain, Map<String, String> more) {
      Map<String, String> settings =
          new HashMap<>(
              this == AWS
                  ? Emulator.newDeployment()
                  : Map.of(Settings.OPERATOR_KEY_HASHES, Sha256.hex(OPERATOR_KEY)));
      settings.putAll(more);
      try {
        return this == AWS
            ? onAws(settings, chain)
            : inFolder(
                Files.createTempDirectory(Processes.scratchFile().getParent(), "data"),
                settings,
                chain);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  public final TestClock clock = new TestClock();
  public final List<String> log = Collections.synchronizedList(new ArrayList<>());
  public final Map<String, String> settings;

  /** Each secret that was drawn, in hex. */
  public List<String> secrets = Collections.synchronizedList(new ArrayList<>());

  /** The store and keys, reached directly: no proxy and no faults. */
  public Backend backend;

  public ApiFunction commit;
  public ApiFunction verify;

  /** Only on AWS. */
  public AwsProxy commitProxy;

  public AwsProxy verifyProxy;

  /** Only for the embedded store. */
  public Path folder;

  public final FlakyStore flakyStore = new FlakyStore();

  private final AtomicReference<Gateway> gateway;
  private final Chain chain;
  private DataFolder data;

  private Service(Map<String, String> settings, Chain chain, AtomicReference<Gateway> gateway) {
    super(() -> gateway.get()::call);
    this.settings = settings;
    this.chain = chain;
    this.gateway = gateway;
  }

  public static Service onAws(Map<String, String> settings, Chain chain) {
    var service = new Service(settings, chain, new AtomicReference<>());
    service.commitProxy = new AwsProxy("Commit", settings);
    service.verifyProxy = new AwsProxy("Verify", settings);
    service.secrets = service.commitProxy.secrets;
    var direct = new Settings(settings::get);
    var aws = new Aws(direct);
    service.backend =
        new Backend(
            new DynamoGameStore(aws::dynamoDb, settings.get(Settings.TABLE)),
            new KmsSigner(aws, new Lazy<>(() -> KmsSigningKey.lookUp(aws, direct).get())),
            new KmsSealer(aws, settings.get(Settings.SEALING_KEY)),
            chain,
            service.clock);
    service.redeploy();
    return service;
  }

  public static Service inFolder(Path folder, Map<String, String> settings, Chain chain)
      throws IOException {
    var service = new Service(settings, chain, new AtomicReference<>());
    service.folder = folder;
    service.data = DataFolder.open(folder);
    service.backend = service.data.backend(chain, service.clock);
    service.redeploy();
    return service;
  }

  /** Starts both functions afresh, with {@link #settings} as they now are. */
  public void redeploy() {
    if (data == null) {
      commit = new CommitHandler(new Settings(commitProxy.settings()::get), chain, clock, log::add);
      verify = new VerifyHandler(new Settings(verifyProxy.settings()::get), chain, clock, log::add);
    } else {
      var watched =
          new Backend(
              flakyStore.around(backend.store()),
              backend.signer(),
              new WatchedSealer(),
              chain,
              clock);
      commit = new CommitHandler(watched, new Settings(settings::get), log::add);
      verify =
          new VerifyHandler(
              backend.store(), backend.signer()::key, chain, new Settings(settings::get), log::add);
    }
    gateway.set(new Gateway(commit, verify));
  }

  /** Both functions, with nothing held to the description and no body read as text. */
  public Gateway gateway() {
    return gateway.get();
  }

  /** One sweep, by EventBridge's event, with the function's whole time-out. */
  public Reply sweep() {
    return sweep(29_000);
  }

  public Reply sweep(int millis) {
    var context =
        (Context)
            Proxy.newProxyInstance(
                Context.class.getClassLoader(),
                new Class<?>[] {Context.class},
                (proxy, method, arguments) -> millis);
    var payload = new ByteArrayOutputStream();
    try (InputStream event = Files.newInputStream(Processes.ROOT.resolve("events/schedule.json"))) {
      commit.handleRequest(event, payload, context);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Response response = Response.fromPayload(payload.toByteArray());
    return new Reply(response.status(), response.headers(), response.body());
  }

  /** From a random call of the next request on, for that call alone or for good. */
  public void injectFaults(Random random) {
    var countdown = new AtomicInteger(random.nextInt(4));
    boolean lasting = random.nextBoolean();
    int kind = random.nextInt(3);
    BooleanSupplier due =
        () -> {
          int left = countdown.getAndDecrement();
          return left == 0 || (left < 0 && lasting);
        };
    inject(
        call -> due.getAsBoolean(),
        List.of(FlakyStore.Fault.values()).get(kind),
        List.of(AwsProxy.Fault.THROTTLING, AwsProxy.Fault.SERVER_ERROR, AwsProxy.Fault.LOST_REPLY)
            .get(kind));
  }

  /**
   * Gives the commit function's calls, by the store's or AWS's name for each, that store's fault.
   */
  public void inject(Predicate<String> calls, FlakyStore.Fault embedded, AwsProxy.Fault onAws) {
    flakyStore.faults = call -> calls.test(call) ? embedded : null;
    if (commitProxy != null) {
      commitProxy.inject(call -> calls.test(call) ? onAws : null);
    }
  }

  public void heal() {
    inject(call -> false, null, null);
  }

  /** Changes a series' stored progress, as whoever can write to the store could. */
  public void alterProgress(String gameId, Consumer<ObjectNode> change) {
    var progress = (ObjectNode) parse(backend.store().get(gameId).toItem().progress());
    change.accept(progress);
    alterItem(gameId, data == null ? "progress" : "seeds", progress.toString());
  }

  public void alterPart(String key, String text) {
    if (data == null) {
      alterItem(key, "part", text);
    } else {
      Stored.sql(folder, "REPLACE INTO parts VALUES (?, ?) RETURNING key", key, text);
    }
  }

  /** A stored item as whoever can read the store sees it. */
  public String rawItem(String gameId) {
    if (data == null) {
      return Emulator.DYNAMODB
          .getItem(get -> get.tableName(settings.get(Settings.TABLE)).key(Stored.key(gameId)))
          .item()
          .toString();
    }
    return Stored.sql(folder, "SELECT * FROM games WHERE gameId = ?", gameId);
  }

  /** Changes one attribute of a stored item, as whoever can write to the store could. */
  public void alterItem(String gameId, String attribute, Object value) {
    if (data == null) {
      Emulator.DYNAMODB.updateItem(
          update ->
              update
                  .tableName(settings.get(Settings.TABLE))
                  .key(Stored.key(gameId))
                  .updateExpression("SET #a = :v")
                  .expressionAttributeNames(Map.of("#a", attribute))
                  .expressionAttributeValues(Map.of(":v", Stored.attribute(value))));
    } else {
      Stored.sql(
          folder,
          "UPDATE games SET " + attribute + " = ? WHERE gameId = ? RETURNING gameId",
          value,
          gameId);
    }
  }

  public List<String> storedIds() {
    List<String> ids = new ArrayList<>();
    backend.store().forEach(item -> ids.add(item.gameId()));
    return ids;
  }

  @Override
  public void close() throws IOException {
    if (data == null) {
      commitProxy.close();
      verifyProxy.close();
    } else {
      data.close();
    }
  }

  private final class WatchedSealer implements Sealer {
    @Override
    public Drawn draw(Map<String, String> context, int bytes) {
      Drawn drawn = backend.sealer().draw(context, bytes);
      secrets.add(HexFormat.of().formatHex(drawn.secret().expose()));
      return drawn;
    }

    @Override
    public Secret unseal(Map<String, String> context, String ciphertext, int bytes) {
      return backend.sealer().unseal(context, ciphertext, bytes);
    }
  }
}
