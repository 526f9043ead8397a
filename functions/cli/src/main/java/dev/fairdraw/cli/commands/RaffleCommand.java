package dev.fairdraw.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fairdraw.cli.raffle.DrawTime;
import dev.fairdraw.cli.raffle.KeptFiles;
import dev.fairdraw.cli.raffle.RaffleReport;
import dev.fairdraw.cli.raffle.Scrutiny;
import dev.fairdraw.cli.raffle.Winners;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.GameRecord;
import dev.fairdraw.client.House;
import dev.fairdraw.client.JointRequest;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.json.internal.reading.GameSize;
import dev.fairdraw.json.internal.reading.Organiser;
import dev.fairdraw.lists.entrants.EntrantList;
import dev.fairdraw.lists.entrants.Privacy;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "raffle",
    description = {
      "Commit to a raffle among the names in a file, and print its public link.",
      "The operator's key, or an organiser's, is FAIRDRAW_OPERATOR_KEY."
    },
    sortOptions = false)
public final class RaffleCommand implements Callable<Integer> {
  private static final int NAMES_SHOWN = 5;

  @Parameters(
      paramLabel = "FILE",
      description = "Plain lines, CSV, TSV, JSON or xlsx; or - for standard input.")
  private String file = "";

  @Option(names = "--winners", paramLabel = "N", description = "How many win (default: 1).")
  private @Nullable Integer winners;

  @Option(
      names = "--prize",
      paramLabel = "[COUNT:]NAME",
      description = "A prize, for so many winners. Give each in order, instead of --winners.")
  private List<String> prizes = new ArrayList<>();

  @Option(
      names = "--at",
      paramLabel = "WHEN",
      description = "The draw's time: 10m, 2h, 3d, or such as 2030-12-24T18:00.")
  private @Nullable String at;

  @Option(
      names = "--spares",
      paramLabel = "N",
      description = "How many are drawn to step in, in order (default: 0).")
  private int spares;

  @Option(
      names = "--terms",
      paramLabel = "TEXT",
      description = "The rules. They are signed and public.")
  private String terms = "";

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The end of its link. The same command with the same id gives the same raffle.")
  private @Nullable String id;

  @Option(
      names = "--server",
      paramLabel = "URL",
      description = "The service (default: http://127.0.0.1:8080).")
  private String server = "http://127.0.0.1:8080";

  @Mixin private final ListOptions listOptions = new ListOptions();

  @Option(
      names = "--hide-names",
      description = "Publish a code for each name, and save a private map back to the names.")
  private boolean hideNames;

  @Option(
      names = "--register",
      description =
          "Put it in the public register, which shows latecomers whether there were other tries."
              + " Anyone can then find it and its list.")
  private boolean register;

  @Option(
      names = "--dry-run",
      description = "Show what was read. It needs no server and writes no file.")
  private boolean dryRun;

  @Option(
      names = "--json",
      description =
          "Print the record, or with --dry-run the create request. The rest goes to standard"
              + " error.")
  private boolean json;

  @Option(
      names = "--yes",
      description = "Do not ask before making a raffle from a list with doubts.")
  private boolean yes;

  private final Clock clock = Clock.system(ZoneId.systemDefault());

  @Override
  public Integer call() throws IOException {
    DrawTime time = time();
    EntrantList list = listOptions.load(file).read();
    Privacy.check(list, hideNames).ifPresent(Terminal::warn);
    // Hidden names depend on the id, so it is chosen here.
    String gameId = id == null ? Organiser.newGameId(key().flatMap(Organiser::namedIn)) : id;
    Raffle raffle =
        Winners.of(
            hideNames ? list.entrants().hidden(gameId) : list.entrants(), winners, prizes, spares);
    JointRequest request = request(raffle, gameId, time);

    try (Writer out = Terminal.out()) {
      Writer words = json ? new OutputStreamWriter(System.err, UTF_8) : out;
      var report = new RaffleReport(words, clock);
      if (dryRun) {
        report.read(list, Entrants.MOST);
        report.prizes(raffle);
        Doubts.print(list.doubts());
        report.plan(raffle, time, hideNames, register);
        out.write(json ? request.toJson() + "\n" : "");
        return 0;
      }
      House house = house();
      report.read(list, NAMES_SHOWN);
      report.prizes(raffle);
      Doubts.print(list.doubts());
      Doubts.confirm(yes ? List.of() : list.doubts());
      Instant sent = clock.instant();
      GameRecord record = create(house, request, gameId);
      var scrutiny = new Scrutiny(record, clock);
      scrutiny.checkKey(house);
      Instant now = scrutiny.now();
      scrutiny.checkTime(requireNonNull(time), sent, now, id != null);
      scrutiny.checkLink(server);
      scrutiny.checkWitnesses(house);
      // The link comes first: the raffle exists now, even if this folder cannot be written to.
      new RaffleReport(words, Clock.fixed(now, clock.getZone())).created(record, raffle);
      out.write(json ? record.toJson() : "");
      report.saved("Receipt", KeptFiles.receipt(record));
      if (hideNames) {
        report.saved("Private map of the hidden names", KeptFiles.names(gameId, list.entrants()));
      }
    }
    return 0;
  }

  private @Nullable DrawTime time() {
    if (at == null && !dryRun) {
      throw new SetupException(
          "Give the draw's time with --at, such as --at 2h. Or look at the list first, with"
              + " --dry-run.");
    }
    DrawTime time = at == null ? null : DrawTime.parse(at, clock);
    // A repeat must find its raffle even after the draw, and the service checks a new one's time.
    if (time != null && (id == null || dryRun || time.delay() != null)) {
      time.requireAhead(clock);
    }
    return time;
  }

  private JointRequest request(Raffle raffle, String gameId, @Nullable DrawTime time) {
    // Java puts this in place of each letter that the terminal's locale cannot express.
    if (terms.indexOf('\ufffd') >= 0) {
      throw new SetupException(
          "--terms did not arrive intact. Set a UTF-8 locale, such as LC_ALL=C.UTF-8.");
    }
    if (!Limits.isGameId(gameId)) {
      throw new SetupException(
          "--id must be 1 to 64 letters, digits, - or _, starting with a letter or digit.");
    }
    JointRequest request =
        new JointRequest(GameSize.require(List.of(raffle))).gameId(gameId).open();
    request =
        terms.isEmpty() ? request : request.terms(Json.whenInvalid(() -> Limits.terms(terms)));
    request = register ? request.register() : request;
    return time == null ? request : time.applyTo(request);
  }

  private static Optional<String> key() {
    return Settings.fromEnvironment().optional(ServerKey.VARIABLE);
  }

  private House house() {
    String key =
        key()
            .orElseThrow(
                () ->
                    new SetupException(
                        "Set FAIRDRAW_OPERATOR_KEY to the service's operator key, or to your own as"
                            + " an organiser. A local serve prints its key when it starts."));
    // A list of 4 MiB may go up a slow line.
    return new House(server, key).withTimeout(Duration.ofMinutes(2));
  }

  private static GameRecord create(House house, JointRequest request, String gameId) {
    try {
      return house.create(request);
    } catch (FairdrawException e) {
      throw new SetupException(
          switch (e.code()) {
            case "unauthorized" -> "The service does not take the key in FAIRDRAW_OPERATOR_KEY.";
            case "forbidden" ->
                key()
                    .flatMap(Organiser::namedIn)
                    .map(Organiser::idPrefix)
                    .filter(prefix -> !gameId.startsWith(prefix))
                    .map(
                        prefix ->
                            "The key in FAIRDRAW_OPERATOR_KEY is an organiser's, so --id must begin"
                                + " with "
                                + prefix
                                + ". Or leave --id out.")
                    .orElse(e.detail());
            case "bad-reply" ->
                e.status() / 100 == 2
                    ? "The service's receipt is not this raffle, signed. Do not publish it. "
                        + e.detail()
                    : e.detail();
            case "not-registered" ->
                "The raffle "
                    + gameId
                    + " was made, but can no longer be registered. It stands as an unregistered"
                    + " raffle, and a new one would be a second try.";
            case "game-exists" ->
                "The id "
                    + gameId
                    + " already has a raffle with another list or other options. That one stands; a"
                    + " new raffle needs a new --id.";
            default ->
                ("drawAt".equals(e.field())
                        ? "--at must be from 10 seconds to 366 days ahead."
                        : e.detail())
                    + (e.isOutage() && !"register".equals(e.field())
                        ? " Start ./fairdraw serve, or check --server. Then repeat this command"
                            + " with --id "
                            + gameId
                            + ", so that it cannot make two raffles."
                        : "");
          });
    }
  }
}
