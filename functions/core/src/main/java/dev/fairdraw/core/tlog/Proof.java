package dev.fairdraw.core.tlog;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A tlog-proof: an entry's place, and its path to a checkpoint. It prints as that text. */
public record Proof(long index, List<Hash> path, Checkpoint checkpoint) {
  private static final Pattern START =
      Pattern.compile("c2sp\\.org/tlog-proof@v1\n(?:extra ([!-~]*+)\n)?index ([0-9]++)\n");

  public Proof {
    path = List.copyOf(path);
  }

  /** Throws a {@link BadLogException} if it is malformed. */
  public static Proof parse(String text) {
    Matcher start = START.matcher(text);
    int gap = text.indexOf("\n\n");
    BadLogException.require(start.lookingAt() && gap >= 0, "It is no tlog-proof.");
    var unused = Spelling.base64(requireNonNullElse(start.group(1), ""));
    String path = text.substring(start.end(), gap + 1);
    return new Proof(
        Spelling.decimal(start.group(2)),
        path.isEmpty() ? List.of() : Stream.of(path.split("\n")).map(Hash::parse).toList(),
        Checkpoint.parse(text.substring(gap + 2)));
  }

  /** Whether it leads from this entry to its checkpoint's root. It checks no signature. */
  public boolean leadsFrom(byte[] entry) {
    return Tree.includes(checkpoint.root(), checkpoint.size(), index, Hash.ofLeaf(entry), path);
  }

  @Override
  public String toString() {
    return "c2sp.org/tlog-proof@v1\nindex "
        + index
        + "\n"
        + path.stream().map(hash -> hash + "\n").collect(joining())
        + "\n"
        + checkpoint;
  }
}
