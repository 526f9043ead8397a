package dev.fairdraw.core.tlog;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;

/** A whole log in memory. */
public final class TestLog {
  public final Checkpoint.Signer signer;
  public final Map<Tile, byte[]> full = new HashMap<>();
  public Edge edge = Edge.EMPTY;

  public TestLog(String seed) {
    signer = new Checkpoint.Signer(Hash.sha256(seed.getBytes(UTF_8)), key -> "log.example");
  }

  public TestLog add(byte[] entry) {
    Edge.Grown grown = edge.append(entry);
    full.putAll(grown.left());
    edge = grown.edge();
    return this;
  }

  public Checkpoint checkpoint() {
    return signer.sign(edge.size(), edge.root());
  }

  public byte[] tile(Tile tile) {
    return edge.tile(tile).orElseGet(() -> tile.cut(full.get(tile.source())));
  }
}
