package dev.fairdraw.core.tlog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bouncycastle.crypto.params.Ed25519PrivateKeyParameters;
import org.bouncycastle.math.ec.rfc8032.Ed25519;

/**
 * A log's size and root, as a signed note. It prints as that note. Parsing checks its form alone:
 * believe it only if it {@link #isSignedBy} the log's key.
 */
public final class Checkpoint {
  private static final int MOST_SIGNATURES = 100;
  private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x09\\x0b-\\x1f\\p{Cs}]");
  private static final Pattern SIGNATURE =
      Pattern.compile("\u2014 (" + NoteKey.NAME + ") ([!-~]+)");

  /** One signature line. {@code label} is its key's name and id. */
  private record Line(String text, String label, String base64) {
    static Line parse(String text) {
      Matcher parts = SIGNATURE.matcher(text);
      BadLogException.require(parts.matches(), "A signature line is malformed.");
      byte[] bytes = Spelling.base64(parts.group(2));
      BadLogException.require(bytes.length > NoteKey.ID_BYTES, "A signature is too short.");
      return new Line(
          text,
          parts.group(1) + "+" + HexFormat.of().formatHex(bytes, 0, NoteKey.ID_BYTES),
          parts.group(2));
    }

    byte[] signature() {
      byte[] bytes = Spelling.base64(base64);
      return Arrays.copyOfRange(bytes, NoteKey.ID_BYTES, bytes.length);
    }
  }

  private final String body;
  private final List<Line> lines;
  private final String origin;
  private final long size;
  private final Hash root;

  private Checkpoint(String body, List<Line> lines) {
    List<String> fields = body.lines().toList();
    BadLogException.require(
        fields.size() >= 3 && !fields.contains(""),
        "The checkpoint lacks a line, or has an empty one.");
    this.body = body;
    this.lines = lines;
    origin = fields.get(0);
    size = Spelling.decimal(fields.get(1));
    root = Hash.parse(fields.get(2));
  }

  /** Throws a {@link BadLogException} if it is malformed. */
  public static Checkpoint parse(String note) {
    int gap = note.lastIndexOf("\n\n");
    BadLogException.require(
        gap >= 0 && note.endsWith("\n") && !FORBIDDEN.matcher(note).find(),
        "The checkpoint is no signed note.");
    List<String> lines = note.substring(gap + 2).lines().toList();
    BadLogException.require(
        !lines.isEmpty() && lines.size() <= MOST_SIGNATURES,
        "The checkpoint has no signature, or over 100.");
    return new Checkpoint(note.substring(0, gap + 1), lines.stream().map(Line::parse).toList());
  }

  /** A log's private key, which cannot be printed. */
  public static final class Signer {
    private final Ed25519PrivateKeyParameters secret;
    private final NoteKey key;

    /** {@code origin} gives the log's name from its public key. */
    public Signer(byte[] seed, Function<byte[], String> origin) {
      secret = new Ed25519PrivateKeyParameters(seed);
      byte[] publicKey = secret.generatePublicKey().getEncoded();
      key = NoteKey.ofLog(origin.apply(publicKey.clone()), publicKey);
    }

    public NoteKey key() {
      return key;
    }

    public Checkpoint sign(long size, Hash root) {
      String body = key.name() + "\n" + size + "\n" + root + "\n";
      byte[] message = body.getBytes(UTF_8);
      byte[] signature = Arrays.copyOf(key.id(), NoteKey.ID_BYTES + Ed25519.SIGNATURE_SIZE);
      secret.sign(
          Ed25519.Algorithm.Ed25519, null, message, 0, message.length, signature, NoteKey.ID_BYTES);
      return parse(body + "\n\u2014 " + key.name() + " " + Spelling.base64(signature) + "\n");
    }
  }

  public long size() {
    return size;
  }

  public Hash root() {
    return root;
  }

  /** Whether it is that log's: it has its origin, and its signature with no bad one beside it. */
  public boolean isSignedBy(NoteKey log) {
    List<Line> own = linesOf(log);
    return origin.equals(log.name())
        && !own.isEmpty()
        && own.stream().allMatch(line -> log.signs(body, line.signature()));
  }

  /** A witness's word that the log had this root at {@code time}, in Unix seconds. */
  public record Cosignature(NoteKey witness, long time) {}

  /**
   * In the note's order. Throws a {@link BadLogException} for a bad one under a witness's label.
   */
  public List<Cosignature> cosignatures(Collection<NoteKey> witnesses) {
    List<Cosignature> found = new ArrayList<>();
    for (Line line : lines) {
      for (NoteKey witness : witnesses) {
        if (witness.label().equals(line.label())) {
          found.add(cosignature(witness, line.signature()));
        }
      }
    }
    return found;
  }

  private Cosignature cosignature(NoteKey witness, byte[] timed) {
    long time = timed.length > Long.BYTES ? ByteBuffer.wrap(timed).getLong() : -1;
    BadLogException.require(
        time >= 0
            && time <= Spelling.MAX
            && witness.signs(
                "cosignature/v1\ntime " + time + "\n" + body,
                Arrays.copyOfRange(timed, Long.BYTES, timed.length)),
        "A witness's cosignature does not hold.");
    return new Cosignature(witness, time);
  }

  /** With the first of that witness's lines in {@code other}, a copy of this checkpoint. */
  public Checkpoint cosignedAsIn(Checkpoint other, NoteKey witness) {
    return new Checkpoint(
        body, Stream.concat(lines.stream(), other.linesOf(witness).stream().limit(1)).toList());
  }

  /** The name and id of each key that has a line here, whether or not its signature holds. */
  public Set<String> signers() {
    return lines.stream().map(Line::label).collect(Collectors.toUnmodifiableSet());
  }

  private List<Line> linesOf(NoteKey key) {
    return lines.stream().filter(line -> line.label().equals(key.label())).toList();
  }

  @Override
  public String toString() {
    return body + "\n" + lines.stream().map(line -> line.text() + "\n").collect(joining());
  }
}
