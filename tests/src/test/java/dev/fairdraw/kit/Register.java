package dev.fairdraw.kit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.commit.Sealer;
import dev.fairdraw.core.RegisterEntry;
import dev.fairdraw.core.Registration;
import dev.fairdraw.core.Sha256;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.Edge;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Proof;
import dev.fairdraw.core.tlog.Tile;
import dev.fairdraw.core.tlog.Tiles;
import dev.fairdraw.platform.store.RegisterHead;
import dev.fairdraw.platform.store.Registers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A service's current register, as a test reads and fills it. */
public record Register(Service api) {
  /** A registered raffle that is drawn an hour after it is made. */
  public static ObjectNode raffle(String gameId, String terms) {
    ObjectNode request = Api.raffle(3, 1, 0, i -> "Entrant " + i).without("drawAt");
    return request
        .put("drawIn", 3600)
        .put("gameId", gameId)
        .put("terms", terms)
        .put("register", true);
  }

  public static Proof proofIn(Api.Reply record) {
    return Proof.parse(record.json().at("/registration/proof").asText());
  }

  public NoteKey key() {
    List<NoteKey> keys = new Registers(api.backend.store()).list().value();
    return keys.get(keys.size() - 1);
  }

  public String id() {
    return Registration.idOf(key());
  }

  public Checkpoint checkpoint() {
    return Checkpoint.parse(api.get("/register/" + id() + "/checkpoint").expect(200).body());
  }

  /** As its routes serve it. */
  public Tiles tiles() {
    String path = "/register/" + id() + "/tile/";
    Checkpoint checkpoint = checkpoint();
    assertThat(checkpoint.isSignedBy(key())).isTrue();
    return Tiles.under(
        checkpoint, tile -> api.gateway().call("GET", path + tile, Map.of(), new byte[0]).bytes());
  }

  public List<String> gameIds() {
    Tiles tiles = tiles();
    return LongStream.range(0, (checkpoint().size() + 255) / 256)
        .mapToObj(tiles::bundle)
        .flatMap(List::stream)
        .map(entry -> RegisterEntry.parse(entry).orElseThrow().gameId())
        .toList();
  }

  public String headKey() {
    return "#register#" + id();
  }

  /** The head's item as whoever can read the store sees it. */
  public String head() {
    return api.backend.store().parts(List.of(headKey())).get(headKey());
  }

  /** Appends entries of usual length for games that do not exist, in one write. */
  public void fill(int count) {
    append(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new RegisterEntry(
                            "filler",
                            "filler-%032d".formatted(i),
                            Sha256.hex("" + i),
                            30_000_000 + i,
                            100,
                            "The winter raffle of the year, no. " + i)
                        .bytes())
            .toList());
  }

  /** As a house could, with its own key. */
  public void append(List<byte[]> entries) {
    api.post("/register", Api.OPERATOR, "").expect(200);
    Registers.Read<RegisterHead> read = new Registers(api.backend.store()).head(id()).orElseThrow();
    RegisterHead head = read.value();
    Edge edge = head.edge();
    Map<Tile, byte[]> left = new HashMap<>();
    for (byte[] entry : entries) {
      Edge.Grown grown = edge.append(entry);
      left.putAll(grown.left());
      edge = grown.edge();
    }
    var signer =
        new Checkpoint.Signer(
            api.backend.sealer().unseal(Sealer.context("#register", 0), head.sealed(), 32).expose(),
            publicKey -> key().name());
    assertThat(
            Registers.extend(
                api.backend.store(),
                id(),
                read,
                left,
                new RegisterHead(
                    head.home(), head.sealed(), signer.sign(edge.size(), edge.root()), edge)))
        .isTrue();
  }
}
