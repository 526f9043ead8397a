package dev.fairdraw.kit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fairdraw.core.Vectors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** The files and texts that people bring, with their right results. */
public final class Forms {
  public static final Path INPUTS = Vectors.ROOT.resolve("tests/inputs");
  public static final String KEY_ID = read("forms.json").get("trustedKeyId").asText();

  /**
   * One text, and the verdict of each round in it.
   *
   * @param refusalNames text that the refusal must contain; empty if any will do
   */
  public record Form(
      String name, String text, List<String> verdicts, String refusalNames, boolean isTable) {
    @Override
    public String toString() {
      return name;
    }
  }

  private Forms() {}

  /** Every text, and every sample file but the compressed one. */
  public static List<Form> all() {
    List<Form> forms = new ArrayList<>();
    read("forms.json")
        .get("cases")
        .forEach(
            each ->
                forms.add(
                    form(
                        each.get("name").asText(),
                        each.get("text").asText(),
                        each,
                        each.has("table"))));
    read("right-results.json").properties().stream()
        .filter(file -> file.getKey().startsWith("rounds/") && !file.getKey().endsWith(".gz"))
        .forEach(
            file ->
                forms.add(
                    form(
                        file.getKey(),
                        text(file.getKey()),
                        file.getValue(),
                        file.getKey().endsWith(".csv"))));
    return forms;
  }

  public static String text(String file) {
    try {
      return Files.readString(INPUTS.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static JsonNode read(String file) {
    try {
      return new ObjectMapper().readTree(text(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Form form(String name, String text, JsonNode right, boolean isTable) {
    List<String> verdicts = new ArrayList<>();
    right.path("verdicts").forEach(verdict -> verdicts.add(verdict.asText()));
    return new Form(
        name,
        text,
        verdicts.isEmpty() ? List.of("unreadable") : verdicts,
        right.path("refusalNames").asText(),
        isTable);
  }

  public static byte[] gzip(byte[] bytes) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var gzip = new GZIPOutputStream(out)) {
      gzip.write(bytes);
    }
    return out.toByteArray();
  }
}
