package dev.fairdraw.platform.store;

import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromS;

import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.aws.Aws;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;
import software.amazon.awssdk.services.dynamodb.model.BatchGetItemResponse;
import software.amazon.awssdk.services.dynamodb.model.ConditionalCheckFailedException;
import software.amazon.awssdk.services.dynamodb.model.KeysAndAttributes;
import software.amazon.awssdk.services.dynamodb.model.ResourceNotFoundException;

/** Calls to one table, with its failures named and its batches finished. */
record DynamoTable(Supplier<DynamoDbClient> client, String name) {
  private static final int BATCH_KEYS = 100;
  // A batch gives about 1 MB from each partition, so the longest list may take six with no
  // throttling.
  private static final int BATCH_PAUSES = 8;

  List<Map<String, AttributeValue>> batch(List<String> keys) {
    List<Map<String, AttributeValue>> found = new ArrayList<>();
    batch(keys, found::add);
    return found;
  }

  /** {@code each} gets the items as they come, and so has them even if the rest are throttled. */
  void batch(List<String> keys, Consumer<Map<String, AttributeValue>> each) {
    Deque<Map<String, AttributeValue>> wanted =
        new ArrayDeque<>(keys.stream().map(DynamoTable::key).toList());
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
          call(db -> db.batchGetItem(get -> get.requestItems(Map.of(name, batch))));
      reply.responses().getOrDefault(name, List.of()).forEach(each);
      // A throttled batch succeeds in part, so the SDK does not retry it.
      KeysAndAttributes left = reply.unprocessedKeys().get(name);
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
  }

  static Map<String, AttributeValue> key(String gameId) {
    return Map.of("gameId", fromS(gameId));
  }

  <T> Optional<T> conditionally(Function<DynamoDbClient, T> write) {
    return call(
        db -> {
          try {
            return Optional.of(write.apply(db));
          } catch (ConditionalCheckFailedException e) {
            return Optional.empty();
          }
        });
  }

  <T> T call(Function<DynamoDbClient, T> request) {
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
