package dev.fairdraw.platform.store;

import static dev.fairdraw.platform.store.DynamoTable.key;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromN;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.GetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.ReturnValue;
import software.amazon.awssdk.services.dynamodb.model.ScanResponse;
import software.amazon.awssdk.services.dynamodb.model.UpdateItemRequest;

/** The game store on DynamoDB. */
public final class DynamoGameStore implements GameStore {
  private static final String INDEXED = DynamoIndex.QUEUE + ", " + DynamoIndex.AT;
  private final DynamoTable table;

  public DynamoGameStore(Supplier<DynamoDbClient> client, String table) {
    this.table = new DynamoTable(client, table);
  }

  @Override
  public Optional<Game> find(String gameId) {
    GetItemResponse found =
        table.call(
            db ->
                db.getItem(
                    get -> get.tableName(table.name()).key(key(gameId)).consistentRead(true)));
    return found.hasItem()
        ? Optional.of(DynamoItems.read(found.item()).toGame())
        : Optional.empty();
  }

  @Override
  public Map<String, String> parts(List<String> keys) {
    Map<String, String> found = new HashMap<>();
    readParts(keys, found);
    return found;
  }

  @Override
  public void readParts(List<String> keys, Map<String, String> into) {
    table.batch(
        keys,
        item ->
            into.put(
                DynamoItems.text(item, "gameId"),
                requireNonNullElse(DynamoItems.text(item, "part"), "")));
  }

  @Override
  public List<Item> items(List<String> gameIds) {
    return table.batch(gameIds).stream().map(DynamoItems::read).toList();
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

  @Override
  public boolean replacePart(String key, String before, String after) {
    return table
        .conditionally(
            db ->
                db.putItem(
                    put ->
                        put.tableName(table.name())
                            .item(DynamoItems.part(key, after))
                            .conditionExpression("#part = :before")
                            .expressionAttributeNames(Map.of("#part", "part"))
                            .expressionAttributeValues(Map.of(":before", fromS(before)))))
        .isPresent();
  }

  @Override
  public String home() {
    return table.name();
  }

  private boolean putNew(Map<String, AttributeValue> item) {
    return table
        .conditionally(
            db ->
                db.putItem(
                    put ->
                        put.tableName(table.name())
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
    return table.call(db -> DynamoIndex.read(db, table.name(), lanes, after, until, limit));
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
        table.conditionally(
            db -> db.updateItem(change.tableName(table.name()).key(key(gameId)).build()));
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
    return table
        .conditionally(
            db ->
                db.updateItem(
                    update ->
                        update
                            .tableName(table.name())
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
          table.call(
              db ->
                  db.scan(
                      scan ->
                          scan.tableName(table.name())
                              .consistentRead(true)
                              .exclusiveStartKey(start)));
      page.items().stream()
          .map(DynamoItems::read)
          .filter(item -> !Parts.isKey(item.gameId()))
          .forEach(visitor);
      next = page.lastEvaluatedKey();
    } while (!next.isEmpty());
  }
}
