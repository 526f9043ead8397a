package dev.fairdraw.platform.store;

import dev.fairdraw.core.ClassicReceipt;
import dev.fairdraw.core.ClassicReveal;
import dev.fairdraw.core.ClassicRound;
import dev.fairdraw.core.Header;
import dev.fairdraw.core.JointReceipt;
import dev.fairdraw.core.JointReveal;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.JointSetup;
import dev.fairdraw.core.Receipt;
import dev.fairdraw.core.SignedRound;
import dev.fairdraw.json.internal.DrawJson;
import dev.fairdraw.json.internal.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A game's public forms. */
public final class RecordJson {
  private RecordJson() {}

  /** The record. It is built from {@link Game#publicRound}, so it cannot hold a secret early. */
  public static Map<String, Object> record(Game game, Optional<String> baseUrl) {
    Map<String, Object> json = receipt(game.receipt());
    json.putAll(
        Json.object(
            "status",
            game.status(),
            "alpha",
            game.receipt().alpha(),
            "keyId",
            game.receipt().key().keyId()));
    SignedRound round = game.publicRound();
    if (round instanceof JointRound joint) {
      JointReveal reveal = joint.reveal();
      List<@Nullable String> seeds = new ArrayList<>();
      for (int seat = 0; seat < game.playerHashes().size(); seat++) {
        seeds.add(reveal.playerSeeds().get(seat));
      }
      json.putAll(
          Json.object(
              "closesAt",
              game.closesAt(),
              "awaiting",
              game.awaiting(),
              "beaconSignature",
              reveal.beaconSignature(),
              "houseSeed",
              reveal.houseSeed(),
              "playerSeeds",
              game.hasEnded() ? seeds : null,
              "beta",
              reveal.beta(),
              "results",
              reveal.results()));
    } else {
      ClassicReveal reveal = ((ClassicRound) round).reveal();
      json.putAll(
          Json.object(
              "seed",
              reveal.seed(),
              "salt",
              reveal.salt(),
              "seedHash",
              reveal.seedHash(),
              "beta",
              reveal.beta(),
              "bulletIndex",
              reveal.bulletIndex()));
    }
    baseUrl.ifPresent(base -> json.put("verifyUrl", base + "/verify/" + game.id()));
    return json;
  }

  /** The signed fields alone, with nothing that can be derived from them. */
  public static Map<String, Object> receipt(Receipt receipt) {
    Header header = receipt.header();
    Map<String, Object> json =
        Json.object(
            "version",
            Receipt.VERSION,
            "gameId",
            header.gameId(),
            "scheme",
            receipt.scheme(),
            "timestamp",
            header.timestamp(),
            "revealBy",
            header.revealBy(),
            "terms",
            header.terms().isEmpty() ? null : header.terms(),
            "bets",
            header.bets());
    if (receipt instanceof JointReceipt joint) {
      JointSetup setup = joint.setup();
      json.putAll(
          Json.object(
              "draws",
              setup.draws().stream().map(DrawJson::write).toList(),
              "houseHash",
              joint.houseHash(),
              "playerHashes",
              setup.playerHashes(),
              "beaconRound",
              setup.hasBeacon() ? setup.beaconRound() : null));
    } else {
      ClassicReceipt classic = (ClassicReceipt) receipt;
      json.putAll(
          Json.object(
              "chambers",
              classic.chambers(),
              "proof",
              classic.proof(),
              "bulletIndexHash",
              classic.bulletIndexHash()));
    }
    json.putAll(Json.object("publicKey", receipt.key().pem(), "signature", receipt.signature()));
    return json;
  }
}
