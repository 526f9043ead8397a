package dev.fairdraw.json.internal.reading;

import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.Round;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.json.internal.fields.Json;
import java.util.Map;

/** Rounds and their parts as objects for {@link Json#write}. */
public final class RoundWriter {
  private RoundWriter() {}

  /** Everything that the round states, and nothing more. */
  public static Map<String, Object> round(Round round) {
    if (!(round instanceof SignedRound signed)) {
      return stated(round);
    }
    Map<String, Object> json = receipt(signed.receipt());
    json.putAll(Json.object("keyId", signed.keyId()));
    json.putAll(stated(round));
    return json;
  }

  /** The signed fields alone, with nothing that can be derived from them. */
  public static Map<String, Object> receipt(Receipt receipt) {
    Map<String, Object> json = HeaderJson.write(receipt.header(), receipt.scheme());
    json.putAll(Form.of(receipt.scheme()).committed(receipt));
    json.putAll(Json.object("publicKey", receipt.key().pem(), "signature", receipt.signature()));
    return json;
  }

  /** What the round adds to its receipt. */
  public static Map<String, Object> stated(Round round) {
    Map<String, Object> json = Form.of(round.scheme()).stated(round);
    if (round instanceof SignedRound signed) {
      json.putAll(Json.object("registration", RegistrationJson.write(signed.registration())));
    }
    return json;
  }
}
