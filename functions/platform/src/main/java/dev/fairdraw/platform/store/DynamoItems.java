package dev.fairdraw.platform.store;

import static java.util.Objects.requireNonNull;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromM;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromN;
import static software.amazon.awssdk.services.dynamodb.model.AttributeValue.fromS;

import dev.fairdraw.json.internal.fields.Json;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.services.dynamodb.model.AttributeValue;

/** An {@link Item} as DynamoDB attributes. */
final class DynamoItems {
  private DynamoItems() {}

  static Map<String, AttributeValue> write(Item item) {
    Map<String, AttributeValue> seeds = new HashMap<>();
    item.seeds().forEach((seat, seed) -> seeds.put(seat.toString(), fromS(seed)));
    Map<String, AttributeValue> attributes =
        new HashMap<>(Map.of("format", fromN(Long.toString(item.format())), "seeds", fromM(seeds)));
    Json.object(
            "gameId",
            item.gameId(),
            "status",
            item.status(),
            "receipt",
            item.receipt(),
            "requestHash",
            item.requestHash(),
            "sealed",
            item.sealed(),
            "secret",
            item.secret(),
            "beaconSignature",
            item.beaconSignature(),
            "progress",
            item.progress())
        .forEach((name, text) -> attributes.put(name, fromS((String) text)));
    return attributes;
  }

  /** Never throws for one bad item, so that a scan goes on; {@link Item#toGame} reports it. */
  static Item read(Map<String, AttributeValue> attributes) {
    String gameId = requireNonNull(text(attributes, "gameId"));
    try {
      long format = Long.parseLong(requireNonNull(attributes.get("format")).n());
      if (format > Item.LATEST) {
        return Item.ofOtherFormat(gameId, format);
      }
      if (!requireNonNull(attributes.get("seeds")).hasM()) {
        return Item.ofOtherFormat(gameId, 0);
      }
      Map<Integer, String> seeds = new HashMap<>();
      requireNonNull(attributes.get("seeds"))
          .m()
          .forEach((seat, seed) -> seeds.put(Integer.valueOf(seat), seed.s()));
      return new Item(
          gameId,
          format,
          requireNonNull(text(attributes, "status")),
          requireNonNull(text(attributes, "receipt")),
          requireNonNull(text(attributes, "requestHash")),
          text(attributes, "sealed"),
          text(attributes, "secret"),
          seeds,
          text(attributes, "beaconSignature"),
          text(attributes, "progress"));
    } catch (RuntimeException damaged) {
      return Item.ofOtherFormat(gameId, 0);
    }
  }

  // With a format, so that an older release's export names it as newer and not as damaged.
  static Map<String, AttributeValue> part(String key, String text) {
    return Map.of(
        "gameId",
        fromS(key),
        "format",
        fromN(Long.toString(Item.WITH_PROGRESS)),
        "part",
        fromS(text));
  }

  static @Nullable String text(Map<String, AttributeValue> attributes, String name) {
    AttributeValue value = attributes.get(name);
    return value == null ? null : value.s();
  }
}
