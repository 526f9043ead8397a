package dev.fairdraw.platform;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions' environment variables. An empty one counts as absent. */
public final class Settings {
  public static final String TABLE = "FAIRDRAW_TABLE";
  public static final String SIGNING_KEY = "FAIRDRAW_SIGNING_KEY";
  public static final String SEALING_KEY = "FAIRDRAW_SEALING_KEY";
  public static final String OPERATOR_KEY_HASHES = "FAIRDRAW_OPERATOR_KEY_HASHES";
  public static final String RETIRED_KEYS = "FAIRDRAW_RETIRED_KEYS";
  public static final String KEYS_PARAMETER = "FAIRDRAW_KEYS_PARAMETER";
  public static final String ORGANISERS = "FAIRDRAW_ORGANISERS";
  public static final String ORGANISERS_PARAMETER = "FAIRDRAW_ORGANISERS_PARAMETER";
  public static final String END_OVERDUE = "FAIRDRAW_END_OVERDUE";
  public static final String RELAYS = "FAIRDRAW_RELAYS";
  public static final String WITNESSES = "FAIRDRAW_WITNESSES";
  public static final String BASE_URL = "FAIRDRAW_BASE_URL";
  public static final String STACK = "FAIRDRAW_STACK";

  private final Function<String, @Nullable String> variables;

  private final @Nullable KeyLists keys;

  public Settings(Function<String, @Nullable String> variables) {
    this(variables, null);
  }

  private Settings(Function<String, @Nullable String> variables, @Nullable KeyLists keys) {
    this.variables = variables;
    this.keys = keys;
  }

  /** With lists of keys that overrule the variables'. */
  public Settings withKeys(KeyLists live) {
    return new Settings(variables, live);
  }

  public KeyLists keys() {
    return keys == null ? KeyLists.of(this) : keys;
  }

  public boolean flag(String name) {
    String value = optional(name).orElse("false");
    if (!value.matches("true|false")) {
      throw new SetupException(name + " must be true or false.");
    }
    return value.equals("true");
  }

  public static Settings fromEnvironment() {
    return new Settings(System::getenv);
  }

  public Optional<String> optional(String name) {
    return Optional.ofNullable(variables.apply(name))
        .map(String::strip)
        .filter(value -> !value.isEmpty());
  }

  public String required(String name) {
    return optional(name).orElseThrow(() -> new SetupException(name + " is not set."));
  }

  /** The entries of a comma-separated variable. */
  public List<String> list(String name) {
    return split(optional(name).orElse(""));
  }

  public static List<String> split(String list) {
    return Stream.of(list.split(",", -1))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty())
        .toList();
  }

  public Optional<String> baseUrl() {
    return optional(BASE_URL).map(url -> httpUrl(BASE_URL, url));
  }

  /** Checks an address that paths are appended to, and drops its trailing slashes. */
  public static String httpUrl(String name, String url) {
    String complaint =
        name + " must be an http or https address with no query, like https://example.com.";
    try {
      URI uri = new URI(url);
      if (!url.matches("https?://[\\x21-\\x7e&&[^?#@]]+")
          || uri.getHost() == null
          || uri.getPort() > 65_535) {
        throw new SetupException(complaint);
      }
    } catch (URISyntaxException e) {
      throw new SetupException(complaint);
    }
    return url.replaceAll("/+$", "");
  }
}
