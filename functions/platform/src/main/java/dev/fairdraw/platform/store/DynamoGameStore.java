package dev.fairdraw.platform.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromN;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromS;

import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.aws.Aws;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;
import software.amazon.awssdk.services.dynamodb.model.GetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.KeysAndAttributes;
import software.amazon.awssdk.services.dynamodb.model.ResourceNotFoundException;
import software.amazon.awssdk.services.dynamodb.model.ReturnValue;
import software.amazon.awssdk.services.dynamodb.model.ScanResponse;
import software.amazon.awssdk.services.dynamodb.model.UpdateItemRequest;

/** The game store on DynamoDB. */
public final class DynamoGameStore implements GameStore {
  private static final String INDEXED = DynamoIndex.QUEUE + ", " + DynamoIndex.AT;
  private static final int BATCH_KEYS = 100;
  // A batch gives about 1 MB from each partition, so the longest list may take six with no
  // throttling.
  private static final int BATCH_PAUSES = 8;

  private final Supplier<DynamoDbClient> client;
  private final String table;

  public DynamoGameStore(Supplier<DynamoDbClient> client, String table) {
    this.client = client;
    this.table = table;
  }

  @Override
  public Optional<Game> find(String gameId) {
    GetItemResponse found =
        call(db -> db.getItem(get -> get.tableName(table).key(key(gameId)).consistentRead(true)));
    return found.hasItem()
        ? Optional.of(DynamoItems.read(found.item()).toGame())
        : Optional.empty();
  }

  @Override
  public Map<String, String> parts(List<String> keys) {
    Map<String, String> found = new HashMap<>();
    batch(keys)
        .forEach(
            item ->
                found.put(
                    DynamoItems.text(item, "gameId"),
                    requireNonNullElse(DynamoItems.text(item, "part"), "")));
    return found;
  }

  @Override
  public List<Item> items(List<String> gameIds) {
    return batch(gameIds).stream().map(DynamoItems::read).toList();
  }

  private List<Map<String, AttributeValue>> batch(List<String> keys) {
    List<Map<String, AttributeValue>> found = new ArrayList<>();
    Deque<Map<String, AttributeValue>> wanted =
        new ArrayDeque<>(keys.stream().map(DynamoGameStore::key).toList());
    for (int pauses = 0; !wanted.isEmpty(); ) {
      var batch =
          KeysAndAttributes.builder()
              .keys(
                  Stream.generate(wanted::remove)
                      .limit(Math.min(BATCH_KEYS, wanted.size()))
                      .toList())
              .consistentRead(true)
              .build();
      BatchGetItemResponse reply =
          call(db -> db.batchGetItem(get -> get.requestItems(Map.of(table, batch))));
      found.addAll(reply.responses().getOrDefault(table, List.of()));
      // A throttled batch succeeds in part, so the SDK does not retry it.
      KeysAndAttributes left = reply.unprocessedKeys().get(table);
      if (left != null && !left.keys().isEmpty()) {
        if (pauses == BATCH_PAUSES) {
          throw new UnavailableException(
              UnavailableException.Source.DYNAMODB,
              "DynamoDB is throttling the reads of this game. Try again shortly.");
        }
        wanted.addAll(left.keys());
        LockSupport.parkNanos(Duration.ofMillis(25L * ++pauses).toNanos());
      }
    }
    return found;
  }

  @Override
  public boolean insert(Game game) {
    Map<String, AttributeValue> item = DynamoItems.write(game.toItem());
    if (!game.hasEnded()) {
      item.put(DynamoIndex.QUEUE, DynamoIndex.queue(game.due()));
      item.put(DynamoIndex.AT, fromS(game.due().position()));
    }
    return putNew(item);
  }

  @Override
  public boolean insertPart(String key, String text) {
    return putNew(DynamoItems.part(key, text));
  }

  private boolean putNew(Map<String, AttributeValue> item) {
    return conditionally(
            db ->
                db.putItem(
                    put ->
                        put.tableName(table)
                            .item(item)
                            .conditionExpression("attribute_not_exists(gameId)")))
        .isPresent();
  }

  // Each seat has its own path in the item, so seeds that arrive together never conflict.
  @Override
  public Optional<Game> addSeed(String gameId, int seat, String seed) {
    return update(
            gameId,
            "SET seeds.#seat = :seed",
            "",
            Map.of("#seat", Integer.toString(seat)),
            Map.of(":seed", fromS(seed)))
        .map(Item::toGame);
  }

  @Override
  public Optional<Game> addBeacon(String gameId, String signature) {
    return update(
            gameId,
            "SET beaconSignature = :beacon",
            "",
            Map.of(),
            Map.of(":beacon", fromS(signature)))
        .map(Item::toGame);
  }

  @Override
  public boolean advance(Game before, Game after) {
    return update(
            before.id(),
            "SET progress = :after",
            " AND progress = :before",
            Map.of(),
            Map.of(
                ":before",
                fromS(before.toItem().progress()),
                ":after",
                fromS(after.toItem().progress())))
        .isPresent();
  }

  // Seeds are only ever added, so the same number of them means the same seats.
  @Override
  public Optional<Game> end(Game ended) {
    Item item = ended.toItem();
    Map<String, AttributeValue> values =
        new HashMap<>(
            Map.of(
                ":ending",
                fromS(item.status()),
                ":secret",
                fromS(requireNonNull(item.secret())),
                ":seeds",
                fromN(Integer.toString(item.seeds().size()))));
    String set = "SET #status = :ending, secret = :secret";
    if (item.beaconSignature() != null) {
      set += ", beaconSignature = :beacon";
      values.put(":beacon", fromS(item.beaconSignature()));
    }
    String unchanged = " AND size(seeds) = :seeds";
    if (item.progress() != null) {
      unchanged += " AND progress = :progress";
      values.put(":progress", fromS(item.progress()));
    }
    return update(item.gameId(), set + " REMOVE sealed, " + INDEXED, unchanged, Map.of(), values)
        .map(Item::toGame);
  }

  @Override
  public List<Due> unfinished(Set<Due.Lane> lanes, String after, long until, int limit) {
    return call(db -> DynamoIndex.read(db, table, lanes, after, until, limit));
  }

  @Override
  public void schedule(Due due) {
    var unused =
        update(
            due.gameId(),
            "SET " + DynamoIndex.QUEUE + " = :queue, " + DynamoIndex.AT + " = :at",
            "",
            Map.of(),
            Map.of(":queue", DynamoIndex.queue(due), ":at", fromS(due.position())));
  }

  @Override
  public void putOff(Due due) {
    inIndex(due.gameId(), DynamoIndex.move(due));
  }

  @Override
  public void unschedule(String gameId) {
    inIndex(gameId, DynamoIndex.removeIfEnded());
  }

  private void inIndex(String gameId, UpdateItemRequest.Builder change) {
    var unused =
        conditionally(db -> db.updateItem(change.tableName(table).key(key(gameId)).build()));
  }

  private Optional<Item> update(
      String gameId,
      String change,
      String andCondition,
      Map<String, String> moreNames,
      Map<String, AttributeValue> moreValues) {
    Map<String, String> names = new HashMap<>(moreNames);
    names.putAll(Map.of("#status", "status", "#format", "format"));
    Map<String, AttributeValue> values = new HashMap<>(moreValues);
    values.putAll(
        Map.of(
            ":committed",
            fromS(Game.Status.COMMITTED.toString()),
            ":format",
            fromN(Long.toString(Item.LATEST))));
    return conditionally(
            db ->
                db.updateItem(
                    update ->
                        update
                            .tableName(table)
                            .key(key(gameId))
                            .updateExpression(change)
                            .conditionExpression(
                                "#status = :committed AND #format <= :format" + andCondition)
                            .expressionAttributeNames(names)
                            .expressionAttributeValues(values)
                            .returnValues(ReturnValue.ALL_NEW)))
        .map(updated -> DynamoItems.read(updated.attributes()));
  }

  @Override
  public void forEach(Consumer<Item> visitor) {
    Map<String, AttributeValue> next = Map.of();
    do {
      Map<String, AttributeValue> start = next.isEmpty() ? null : next;
      ScanResponse page =
          call(
              db ->
                  db.scan(
                      scan -> scan.tableName(table).consistentRead(true).exclusiveStartKey(start)));
      page.items().stream()
          .map(DynamoItems::read)
          .filter(item -> !Parts.isKey(item.gameId()))
          .forEach(visitor);
      next = page.lastEvaluatedKey();
    } while (!next.isEmpty());
  }

  private static Map<String, AttributeValue> key(String gameId) {
    return Map.of("gameId", fromS(gameId));
  }

  private <T> Optional<T> conditionally(Function<DynamoDbClient, T> write) {
    return call(
        db -> {
          try {
            return Optional.of(write.apply(db));
          } catch (ConditionalCheckFailedException e) {
            return Optional.empty();
          }
        });
  }

  private <T> T call(Function<DynamoDbClient, T> request) {
    return Aws.call(
        UnavailableException.Source.DYNAMODB,
        () -> {
          try {
            return request.apply(client.get());
          } catch (ResourceNotFoundException e) {
            throw new SetupException(Settings.TABLE + " names a table that does not exist.");
          }
        });
  }
}
