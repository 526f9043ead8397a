package dev.fairdraw.commit;

import static java.util.stream.Collectors.joining;

import dev.fairdraw.core.tlog.BadLogException;
import dev.fairdraw.core.tlog.Checkpoint;
import dev.fairdraw.core.tlog.NoteKey;
import dev.fairdraw.core.tlog.Tiles;
import dev.fairdraw.platform.Download;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.UnavailableException;
import dev.fairdraw.platform.Witness;
import dev.fairdraw.platform.http.LogEntry;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Asks witnesses to cosign a checkpoint, side by side. None is trusted, and none can fail a game.
 */
final class Witnesses {
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  // No witness may use up the time in which the proof must be stored.
  private static final Duration TO_STORE = Duration.ofSeconds(3);
  private static final int LONGEST_REPLY = 64 << 10;

  /** A checkpoint with the cosignatures that it got, and its tree. */
  record Cosigned(Checkpoint checkpoint, Tiles tree) {}

  private final List<Witness> all;
  private final Consumer<String> log;
  // The size that each last cosigned for us. It only saves the call that would tell it.
  private final Map<List<NoteKey>, Long> sizes = new ConcurrentHashMap<>();

  Witnesses(Settings settings, Consumer<String> log) {
    this.all = Witness.listed(settings);
    this.log = log;
  }

  boolean allAreIn(Checkpoint checkpoint) {
    return checkpoint.cosignatures(all.stream().map(Witness::key).toList()).size() == all.size();
  }

  /**
   * A witness never goes back to a smaller checkpoint. So if a rival's reached one first, all are
   * asked again about the {@code latest} head. Only what is cosigned before {@code due} is kept.
   */
  Cosigned ask(Registrar.Checked first, Supplier<Registrar.Checked> latest, long due, long now) {
    long deadline = System.nanoTime() + Duration.ofSeconds(due - now).minus(TO_STORE).toNanos();
    var best = new Cosigned(first.checkpoint(), first.tree());
    List<Call> calls = all.stream().map(witness -> new Call(witness, due, deadline)).toList();
    for (Registrar.Checked head = first; ; ) {
      Cosigned round = askAll(calls, head);
      best =
          round.checkpoint().signers().size() > best.checkpoint().signers().size() ? round : best;
      calls = calls.stream().filter(call -> !call.failed).toList();
      long size = head.checkpoint().size();
      if (calls.stream().noneMatch(call -> call.size > size)) {
        return best;
      }
      head = latest.get();
      long newest = head.checkpoint().size();
      for (Call call : calls) {
        if (call.size > newest) {
          call.fail(
              "it has seen "
                  + call.size
                  + " entries, and the register has "
                  + newest
                  + ". If the store was restored, start a new register");
        }
      }
      calls = calls.stream().filter(call -> !call.failed).toList();
      if (newest <= size) {
        return best;
      }
    }
  }

  private Cosigned askAll(List<Call> calls, Registrar.Checked head) {
    List<CompletableFuture<Optional<Checkpoint>>> replies =
        calls.stream()
            .map(
                call ->
                    CompletableFuture.supplyAsync(
                        () -> call.ask(head), work -> new Thread(work, "witness").start()))
            .toList();
    Checkpoint cosigned = head.checkpoint();
    for (int i = 0; i < calls.size(); i++) {
      Checkpoint reply = replies.get(i).join().orElse(null);
      cosigned =
          reply == null ? cosigned : cosigned.cosignedAsIn(reply, calls.get(i).witness.key());
    }
    return new Cosigned(cosigned, head.tree());
  }

  /** One witness's part in one request, with the time that it has left. */
  private final class Call {
    private final Witness witness;
    private final long due;
    private final long deadline;
    private Duration left = PATIENCE;
    private long size;
    private boolean failed;

    Call(Witness witness, long due, long deadline) {
      this.deadline = deadline;
      this.witness = witness;
      this.due = due;
    }

    /** Empty if it failed, or if its {@link #size} is ahead of this head. */
    Optional<Checkpoint> ask(Registrar.Checked head) {
      List<NoteKey> pair = List.of(head.key(), witness.key());
      Checkpoint checkpoint = head.checkpoint();
      size = Math.max(size, sizes.getOrDefault(pair, 0L));
      try {
        while (size <= checkpoint.size()) {
          Download.Reply reply = post(head);
          if (reply.status() == 200) {
            Checkpoint cosigned = checked(Checkpoint.parse(checkpoint + reply.body()));
            size = checkpoint.size();
            sizes.merge(pair, size, Math::max);
            return Optional.of(cosigned);
          }
          size = statedSize(reply);
        }
      } catch (IOException | BadLogException | UnavailableException e) {
        fail(e.getMessage());
      }
      return Optional.empty();
    }

    private Download.Reply post(Registrar.Checked head) throws IOException {
      long started = System.nanoTime();
      left = Duration.ofNanos(Math.min(left.toNanos(), deadline - started));
      if (left.toMillis() <= 0) {
        throw new IOException("there was no time left to ask it");
      }
      try {
        String proof =
            head.tree().consistency(size, head.checkpoint().size()).stream()
                .map(hash -> hash + "\n")
                .collect(joining());
        return Download.exchange(
            witness.url() + "/add-checkpoint",
            "old " + size + "\n" + proof + "\n" + head.checkpoint(),
            LONGEST_REPLY,
            left);
      } finally {
        left = left.minusNanos(System.nanoTime() - started);
      }
    }

    private long statedSize(Download.Reply reply) throws IOException {
      String stated = reply.body().strip();
      if (reply.status() != 409 || !stated.matches("[0-9]{1,16}")) {
        throw new IOException(
            "it answered "
                + reply.status()
                + (reply.status() == 404 || reply.status() == 403
                    ? ", so this register may not be enrolled with it"
                    : ""));
      }
      if (Long.parseLong(stated) == size) {
        throw new IOException(
            "it has another root for "
                + size
                + " entries. If the store was restored, start a new register");
      }
      return Long.parseLong(stated);
    }

    private Checkpoint checked(Checkpoint reply) throws IOException {
      List<Checkpoint.Cosignature> found = reply.cosignatures(List.of(witness.key()));
      if (found.isEmpty() || found.get(0).time() >= due) {
        throw new IOException(
            found.isEmpty() ? "it signed with another key" : "by its clock the beacon is due");
      }
      return reply;
    }

    void fail(@Nullable String why) {
      failed = true;
      log.accept(LogEntry.warning("The witness " + witness + " did not cosign: " + why));
    }
  }
}
