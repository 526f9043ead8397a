package dev.fairdraw.platform.store;

import static java.util.Objects.requireNonNull;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromN;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromS;

import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.aws.Aws;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;
import software.amazon.awssdk.services.dynamodb.model.GetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.ResourceNotFoundException;
import software.amazon.awssdk.services.dynamodb.model.ReturnValue;
import software.amazon.awssdk.services.dynamodb.model.ScanResponse;

/** The game store on DynamoDB. */
public final class DynamoGameStore implements GameStore {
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
  public boolean insert(Game game) {
    Map<String, AttributeValue> item = DynamoItems.write(game.toItem());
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
        Map.of(":seed", fromS(seed)));
  }

  @Override
  public Optional<Game> addBeacon(String gameId, String signature) {
    return update(
        gameId, "SET beaconSignature = :beacon", "", Map.of(), Map.of(":beacon", fromS(signature)));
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
    return update(
        item.gameId(), set + " REMOVE sealed", " AND size(seeds) = :seeds", Map.of(), values);
  }

  private Optional<Game> update(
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
        .map(updated -> DynamoItems.read(updated.attributes()).toGame());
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
      page.items().forEach(item -> visitor.accept(DynamoItems.read(item)));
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
