package dev.fairdraw.client;

import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.Scheme;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.fields.Shapes;
import java.util.List;
import java.util.Map;

/** A request for a classic game, whose round proves "unchanged" and not "random". */
public final class ClassicRequest extends CreateRequest<ClassicRequest> {
  public ClassicRequest(int chambers, List<String> bets) {
    this(Json.object("scheme", Scheme.CLASSIC, "chambers", chambers, "bets", List.copyOf(bets)));
  }

  private ClassicRequest(Map<String, Object> fields) {
    super(fields);
  }

  @Override
  void requireOwnFields(ReceiptCheck check) {
    var receipt = (ClassicReceipt) check.record().round().receipt();
    check.same(
        "chambers", check.asked().required("chambers", Shapes::whole), (long) receipt.chambers());
    check.requireDeadlines(receipt.header().timestamp(), null);
  }

  @Override
  ClassicRequest of(Map<String, Object> changed) {
    return new ClassicRequest(changed);
  }
}
