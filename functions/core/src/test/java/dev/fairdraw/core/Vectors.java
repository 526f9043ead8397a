package dev.fairdraw.core;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fairdraw.core.tlog.NoteKey;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The project's vector files, and other people's data where it lies beside the checkout. */
public final class Vectors {
  public static final Path ROOT = Path.of(System.getProperty("fairdraw.root"));

  private Vectors() {}

  public static JsonNode own(String name) {
    return read(ROOT.resolve("vectors").resolve(name));
  }

  /** The cases of every vector file whose verdict needs no saved receipt. */
  public static Stream<JsonNode> ownCases() {
    return ownFiles()
        .flatMap(file -> file.get("cases").valueStream())
        .filter(c -> !c.has("receipt"));
  }

  public static Stream<JsonNode> ownFiles() {
    return Stream.of(ROOT.resolve("vectors").toFile().list()).sorted().map(Vectors::own);
  }

  /** Each different value that the files give for {@code trustedKey} or {@code trustedKeyId}. */
  public static List<String> trusted(String field) {
    return ownFiles().map(file -> file.get(field).asText()).distinct().toList();
  }

  /** The witnesses that the files' verifiers trust. */
  public static List<NoteKey> witnesses() {
    return ownFiles()
        .filter(file -> file.has("trustedWitness"))
        .map(file -> NoteKey.ofWitness(file.get("trustedWitness").asText()).orElseThrow())
        .toList();
  }

  /** A case's round as a verifier gets it. */
  public static String text(JsonNode vector) {
    return vector.has("text") ? vector.get("text").asText() : vector.get("round").toString();
  }

  public static boolean hasOutside() {
    return Files.isDirectory(ROOT.resolve("../shared/outside"));
  }

  /** Skips the calling test if the data is not there. */
  public static JsonNode outside(String name) {
    assumeTrue(hasOutside(), "no outside data beside the checkout");
    return read(ROOT.resolve("../shared/outside").resolve(name));
  }

  public static ObjectNode round(String file, String name) {
    return (ObjectNode)
        own(file)
            .get("cases")
            .valueStream()
            .filter(c -> c.get("name").asText().equals(name))
            .findFirst()
            .orElseThrow()
            .get("round");
  }

  private static JsonNode read(Path file) {
    try {
      return new ObjectMapper().readTree(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
