package dev.fairdraw.platform.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromS;

import dev.fairdraw.core.Sha256;
import dev.fairdraw.platform.UnavailableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.DynamoDbException;
import software.amazon.awssdk.services.dynamodb.model.QueryResponse;
import software.amazon.awssdk.services.dynamodb.model.UpdateItemRequest;

/**
 * The index of unfinished games on DynamoDB. It is sparse and holds only keys, so an ended game is
 * not in it, and no seed or play writes to it.
 */
final class DynamoIndex {
  static final String NAME = "unfinished";
  static final String QUEUE = "sweepQueue";
  static final String AT = "sweepAt";

  // One value of a partition key takes about 1,000 writes a second. It is stored, so it may only
  // grow.
  private static final int SHARDS = 4;

  private DynamoIndex() {}

  static AttributeValue queue(Due due) {
    return queue(due.lane(), Math.floorMod(Sha256.of(due.gameId().getBytes(UTF_8))[0], SHARDS));
  }

  private static AttributeValue queue(Due.Lane lane, int shard) {
    return fromS(lane + "#" + shard);
  }

  static List<Due> read(
      DynamoDbClient db, String table, Set<Due.Lane> lanes, String after, long until, int limit) {
    // No id has a character as low as "!", so this comes between a position and the next.
    Map<String, AttributeValue> values =
        new HashMap<>(Map.of(":from", fromS(after + "!"), ":to", fromS(Due.from(until + 1))));
    List<Due> found = new ArrayList<>();
    for (Due.Lane lane : lanes) {
      for (int shard = 0; shard < SHARDS; shard++) {
        values.put(":queue", queue(lane, shard));
        query(db, table, values, limit)
            .items()
            .forEach(
                item ->
                    found.add(
                        Due.stored(
                            lane,
                            requireNonNull(DynamoItems.text(item, "gameId")),
                            requireNonNull(DynamoItems.text(item, AT)))));
      }
    }
    return found.stream().sorted().limit(limit).toList();
  }

  /** Whatever else its item holds, so that no entry can stay at the head of the queue. */
  static UpdateItemRequest.Builder move(Due due) {
    return UpdateItemRequest.builder()
        .updateExpression("SET " + AT + " = :at")
        .conditionExpression("attribute_exists(" + QUEUE + ")")
        .expressionAttributeValues(Map.of(":at", fromS(due.position())));
  }

  static UpdateItemRequest.Builder removeIfEnded() {
    return UpdateItemRequest.builder()
        .updateExpression("REMOVE " + QUEUE + ", " + AT)
        .conditionExpression("attribute_exists(" + QUEUE + ") AND #status <> :committed")
        .expressionAttributeNames(Map.of("#status", "status"))
        .expressionAttributeValues(Map.of(":committed", fromS(Game.Status.COMMITTED.toString())));
  }

  private static QueryResponse query(
      DynamoDbClient db, String table, Map<String, AttributeValue> values, int limit) {
    try {
      return db.query(
          query ->
              query
                  .tableName(table)
                  .indexName(NAME)
                  .keyConditionExpression(QUEUE + " = :queue AND " + AT + " BETWEEN :from AND :to")
                  .expressionAttributeValues(values)
                  .limit(limit));
    } catch (DynamoDbException e) {
      // Only the words tell this from any other invalid request.
      if (!String.valueOf(e.awsErrorDetails().errorMessage())
          .matches("(?is).*(specified|backfilling global secondary|invalid) index.*")) {
        throw e;
      }
      throw new UnavailableException(
          UnavailableException.Source.OTHER,
          "The table lacks the index of unfinished games, or is still building it. Add the global"
              + " secondary index "
              + NAME
              + ", with the partition key "
              + QUEUE
              + " and the sort key "
              + AT
              + ", both strings, and KEYS_ONLY. Then run ./fairdraw upgrade --aws.");
    }
  }
}
