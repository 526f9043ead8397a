package dev.fairdraw.commit;

import dev.fairdraw.core.Registration;
import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.Edge;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Tiles;
import dev.fairdraw.platform.RefusedException;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.store.RegisterHead;
import dev.fairdraw.platform.store.Registers;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Starts registers and appends to them. No checkpoint leaves here before its head is on record. */
final class Registrar {
  // No game's id can hold #, so no game's secret can pass for a register's key, nor the reverse.
  private static final Map<String, String> SEALED_AS = Sealer.context("#register", 0);
  private static final int KEY_BYTES = 32;
  // A visitor reads every register, and each one's head is read for the list.
  private static final int MOST_REGISTERS = 100;
  private static final int TRIES = 8;

  /** A head that has been held to its signed checkpoint, and its tree. */
  record Checked(NoteKey key, Registers.Read<RegisterHead> read, Tiles tree) {
    Checkpoint checkpoint() {
      return read.value().checkpoint();
    }
  }

  private final Backend backend;
  private final Registers registers;
  private volatile Checkpoint.@Nullable Signer unsealed;

  Registrar(Backend backend) {
    this.backend = backend;
    registers = new Registers(backend.store());
  }

  Optional<NoteKey> current() {
    return last(registers.list().value());
  }

  private static Optional<NoteKey> last(List<NoteKey> keys) {
    return keys.stream().reduce((earlier, later) -> later);
  }

  /**
   * The current register, which is a new one if there was none or if {@code another} is asked for.
   */
  NoteKey start(String baseUrl, boolean another) {
    NoteKey begun = null;
    for (int tries = 0; tries < TRIES; tries++) {
      Registers.Read<List<NoteKey>> list = registers.list();
      List<NoteKey> keys = list.value();
      if (another ? begun != null && keys.contains(begun) : !keys.isEmpty()) {
        return last(keys).orElseThrow();
      }
      if (keys.size() >= MOST_REGISTERS) {
        throw new RefusedException(
            RefusedException.Code.INVALID_FIELD,
            "new",
            "This service has 100 registers, which is the most that verifiers read.");
      }
      begun = begun == null ? begin(baseUrl) : begun;
      if (Registers.enlist(backend.store(), list, begun)) {
        return begun;
      }
    }
    throw busy();
  }

  private NoteKey begin(String baseUrl) {
    Sealer.Drawn drawn = backend.sealer().draw(SEALED_AS, KEY_BYTES);
    String site = baseUrl.replaceFirst("https?://", "").replace("+", "%2B");
    var signer =
        new Checkpoint.Signer(
            drawn.secret().expose(), key -> site + "/register/" + Registration.idOf(key));
    var head =
        new RegisterHead(
            backend.store().home(),
            drawn.ciphertext(),
            signer.sign(0, Edge.EMPTY.root()),
            Edge.EMPTY);
    if (!Registers.begin(backend.store(), signer.key(), head)) {
      throw new UnavailableException(
          UnavailableException.Source.OTHER, "The random id was taken. Try again.");
    }
    unsealed = signer;
    return signer.key();
  }

  /** The current register, once it is known that this instance can extend it. */
  NoteKey ready(String baseUrl) {
    NoteKey key = start(baseUrl, false);
    var unused = signer(key, head(key).read().value());
    return key;
  }

  /** Refuses a head that must not be extended. */
  Checked head(NoteKey key) {
    Registers.Read<RegisterHead> read =
        registers
            .head(Registration.idOf(key))
            .orElseThrow(() -> unusable("Its head is missing or damaged."));
    RegisterHead head = read.value();
    if (!head.home().equals(backend.store().home())) {
      throw unusable(
          "The store is a restored copy, and may lack entries that the public has seen.");
    }
    if (!head.checkpoint().isSignedBy(key)) {
      throw unusable("Its stored checkpoint is not signed by its key.");
    }
    try {
      head.edge().requireRootOf(head.checkpoint());
    } catch (BadLogException altered) {
      throw unusable(altered.getMessage());
    }
    return checked(key, read);
  }

  private Checked checked(NoteKey key, Registers.Read<RegisterHead> read) {
    RegisterHead head = read.value();
    return new Checked(
        key,
        read,
        Tiles.under(head.checkpoint(), tile -> registers.tile(Registration.idOf(key), head, tile)));
  }

  /** An entry's place, and a head that has it. */
  record Appended(long index, Checked head) {}

  /** {@code inTime} runs just before each try at writing, and throws if it is too late. */
  Appended append(NoteKey key, byte[] entry, Runnable inTime) {
    for (int tries = 0; tries < TRIES; tries++) {
      Checked before = head(key);
      RegisterHead head = before.read().value();
      // A write whose reply was lost, or an earlier request that failed after it.
      OptionalLong there = head.edge().indexOf(entry);
      if (there.isPresent()) {
        return new Appended(there.getAsLong(), before);
      }
      Edge.Grown grown = head.edge().append(entry);
      Checkpoint next = signer(key, head).sign(grown.edge().size(), grown.edge().root());
      var after = new RegisterHead(head.home(), head.sealed(), next, grown.edge());
      inTime.run();
      if (Registers.extend(
          backend.store(), Registration.idOf(key), before.read(), grown.left(), after)) {
        return new Appended(
            head.edge().size(), checked(key, new Registers.Read<>(after, after.text())));
      }
      // Spread by the clock: instances from one snapshot would share a generator's state.
      LockSupport.parkNanos(
          Math.floorMod(System.nanoTime() * 7919, Duration.ofMillis(10L << tries).toNanos()));
    }
    throw busy();
  }

  private Checkpoint.Signer signer(NoteKey key, RegisterHead head) {
    Checkpoint.Signer signer = unsealed;
    if (signer == null || !signer.key().equals(key)) {
      signer = new Checkpoint.Signer(unseal(head), publicKey -> key.name());
      if (!signer.key().equals(key)) {
        throw unusable("Its sealed key is another register's.");
      }
      unsealed = signer;
    }
    return signer;
  }

  private byte[] unseal(RegisterHead head) {
    try {
      return backend.sealer().unseal(SEALED_AS, head.sealed(), KEY_BYTES).expose();
    } catch (UnavailableException e) {
      throw new UnavailableException(
          e.source(),
          "The register's key could not be unsealed. If the sealing key was replaced, start a new"
              + " register. "
              + e.detail());
    }
  }

  static UnavailableException unusable(@Nullable String why) {
    return new UnavailableException(
        UnavailableException.Source.OTHER,
        "register",
        "The register takes no more entries. "
            + why
            + " The operator must start a new register: POST /register with {\"new\": true}.");
  }

  private static UnavailableException busy() {
    return new UnavailableException(
        UnavailableException.Source.OTHER,
        "The register is busy. Repeat the same request shortly.");
  }
}
