package dev.fairdraw.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fairdraw.cli.entrants.EntrantList;
import dev.fairdraw.cli.entrants.Privacy;
import dev.fairdraw.cli.raffle.DrawTime;
import dev.fairdraw.cli.raffle.KeptFiles;
import dev.fairdraw.cli.raffle.RaffleReport;
import dev.fairdraw.cli.terminal.Terminal;
import dev.fairdraw.client.FairdrawException;
import dev.fairdraw.client.GameRecord;
import dev.fairdraw.client.House;
import dev.fairdraw.client.JointRequest;
import dev.fairdraw.core.Entrants;
import dev.fairdraw.core.InvalidFieldException;
import dev.fairdraw.core.JointRound;
import dev.fairdraw.core.Limits;
import dev.fairdraw.core.Raffle;
import dev.fairdraw.core.Verdict;
import dev.fairdraw.core.Verifier;
import dev.fairdraw.json.internal.GameSize;
import dev.fairdraw.json.internal.Json;
import dev.fairdraw.platform.Settings;
import dev.fairdraw.platform.SetupException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.UUID;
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
      "The operator key is FAIRDRAW_OPERATOR_KEY."
    },
    sortOptions = false)
public final class RaffleCommand implements Callable<Integer> {
  private static final int NAMES_SHOWN = 5;

  @Parameters(
      paramLabel = "FILE",
      description = "Plain lines, CSV or TSV; or - for standard input.")
  private String file = "";

  @Option(names = "--winners", paramLabel = "N", description = "How many win (default: 1).")
  private int winners = 1;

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
      description = "The prizes and rules. They are signed and public.")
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
      names = "--dry-run",
      description = "Show what was read. It needs no server and writes no file.")
  private boolean dryRun;

  @Option(
      names = "--json",
      description =
          "Print the record, or with --dry-run the create request. The rest goes to standard"
              + " error.")
  private boolean json;

  private final Clock clock = Clock.system(ZoneId.systemDefault());

  @Override
  public Integer call() throws IOException {
    DrawTime time = time();
    EntrantList list = listOptions.read(file);
    Privacy.check(list, hideNames).ifPresent(Terminal::warn);
    // Hidden names depend on the id, so it is chosen here.
    String gameId = id == null ? UUID.randomUUID().toString().replace("-", "") : id;
    Raffle raffle = raffle(hideNames ? list.entrants().hidden(gameId) : list.entrants());
    JointRequest request = request(raffle, gameId, time);

    try (Writer out = Terminal.out()) {
      var report = new RaffleReport(json ? new OutputStreamWriter(System.err, UTF_8) : out, clock);
      if (dryRun) {
        report.read(list, Entrants.MOST);
        report.plan(raffle, time, hideNames);
        out.write(json ? request.toJson() + "\n" : "");
        return 0;
      }
      House house = house();
      report.read(list, NAMES_SHOWN);
      GameRecord record = create(house, request, raffle, gameId);
      // The link comes first: the raffle exists now, even if this folder cannot be written to.
      report.created(record, raffle);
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

  private Raffle raffle(Entrants entrants) {
    try {
      return new Raffle(entrants, winners, spares);
    } catch (InvalidFieldException e) {
      throw new SetupException(
          "Cannot draw --winners "
              + winners
              + " and --spares "
              + spares
              + " from "
              + entrants.names().size()
              + " entrants. There must be a winner, and together they can be at most 10,000 and at"
              + " most the number of entrants.");
    }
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
    return time == null ? request : time.applyTo(request);
  }

  private House house() {
    String key =
        Settings.fromEnvironment()
            .optional(ServerKey.VARIABLE)
            .orElseThrow(
                () ->
                    new SetupException(
                        "Set FAIRDRAW_OPERATOR_KEY to the service's operator key. A local serve"
                            + " prints its key when it starts."));
    // A list of 4 MiB may go up a slow line.
    return new House(server, key).withTimeout(Duration.ofMinutes(2));
  }

  private static GameRecord create(
      House house, JointRequest request, Raffle raffle, String gameId) {
    GameRecord record;
    try {
      record = house.create(request);
    } catch (FairdrawException e) {
      throw new SetupException(
          switch (e.code()) {
            case "unauthorized" -> "The service does not take the key in FAIRDRAW_OPERATOR_KEY.";
            case "game-exists" ->
                "The id "
                    + gameId
                    + " already has a raffle with another list or other options. That one stands; a"
                    + " new raffle needs a new --id.";
            default ->
                ("drawAt".equals(e.field())
                        ? "--at must be from 10 seconds to 366 days ahead."
                        : e.detail())
                    + (e.isOutage()
                        ? " Start ./fairdraw serve, or check --server. Then repeat this command"
                            + " with --id "
                            + gameId
                            + ", so that it cannot make two raffles."
                        : "");
          });
    }
    boolean asAsked =
        record.round() instanceof JointRound round
            && round.receipt().setup().draws().equals(List.of(raffle))
            && round.receipt().setup().hasBeacon();
    if (!asAsked
        || Verifier.trusting(Set.of()).verify(record.round()).kind() == Verdict.Kind.FAILED) {
      throw new SetupException(
          "The service's receipt is not a signed raffle of this list. Do not publish it.");
    }
    return record;
  }
}
