package dev.fairdraw.lists.reply;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fairdraw.json.internal.fields.Json;
import dev.fairdraw.kit.LongRun;
import dev.fairdraw.lists.ListException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListReplyTest {
  private static final byte[] GUESTS =
      "name,status,tickets\nAna,in,2\nBo,declined,1\nCy,IN,1\n".getBytes(UTF_8);

  private static String json(Object value) {
    return Json.write(value).replace('"', '\'');
  }

  @Test
  void aDoubtComesWithTheQueryThatSettlesIt() {
    Map<String, Object> reply = new ListReply(GUESTS, Map.of()).fields();
    assertThat(json(reply.get("settlements"))).contains("'options':{'only':['status=in']}");
    assertThat(json(reply.get("preview")))
        .contains("'values':[[],['in','declined'],[]],'nameColumns':[1],'ticketsColumn':3");
    assertThat(
            new ListReply(
                    GUESTS,
                    Map.of(
                        "only",
                        List.of("status=in"),
                        "exclude",
                        List.of("cy"),
                        "one-each",
                        List.of("")))
                .fields())
        .containsEntry("entrants", List.of("Ana"))
        .containsEntry("tickets", List.of("1"))
        .containsEntry("doubts", List.of());
  }

  @Test
  void aRefusalStillOffersTheColumns() {
    var reply = new ListReply("name,username\nAna,a7\n".getBytes(UTF_8), Map.of());
    assertThatThrownBy(reply::fields).hasMessageContaining("--name-column");
    assertThat(json(offers(reply)))
        .contains("'headings':['name','username'],'rows':[['Ana','a7']]", "'nameColumns':[]");
  }

  @Test
  void addressesNeedHiddenNamesAndAMisspeltOptionIsNamed() {
    byte[] addresses = "a@x.example\nb@x.example".getBytes(UTF_8);
    assertThatThrownBy(new ListReply(addresses, Map.of())::fields)
        .hasMessageContaining("--hide-names");
    assertThat(new ListReply(addresses, Map.of("hide-names", List.of("true"))).fields())
        .containsKey("warning");
    assertThatThrownBy(() -> new ListReply(GUESTS, Map.of("oneEach", List.of(""))))
        .hasMessageContaining("one-each");
    assertThatThrownBy(() -> new ListReply(GUESTS, Map.of("one-each", List.of("no"))))
        .hasMessageContaining("true, false");
  }

  @Test
  void aFilterIsOfferedEveryValueOfTheFile() {
    byte[] file = ("name,status\n" + "Ana,card\n".repeat(3000) + "Bo,cheque").getBytes(UTF_8);
    assertThat(json(new ListReply(file, Map.of()).fields())).contains("['card','cheque']");
  }

  private static Map<String, Object> offers(ListReply reply) {
    return reply.offers(catchThrowableOfType(ListException.class, reply::fields));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "name,tickets¶Ana,1-5 | 'options':{'expand-ranges':['true']}",
        "name,tickets¶Ana,many | 'options':{'tickets-column':['none']}",
        "Ana,3¶Bo¶Cy,2 | 'options':{'separator':['none']}",
        "name,tickets¶Ana,give --expand-ranges | 'ways':[{'label':'Give each row one"
            + " ticket','options':{'tickets-column':['none']}}]"
      })
  void aRefusalNamesTheOptionsThatGetPastIt(String file, String way) {
    var reply = new ListReply(file.replace('¶', '\n').getBytes(UTF_8), Map.of());
    assertThat(json(offers(reply))).contains(way);
  }

  @Test
  @LongRun
  void aListThatNoRaffleHasRoomForIsRefused() {
    // The names fit 4 MiB, and leave no room for the rest of a record.
    String names =
        IntStream.range(0, 41_400)
            .mapToObj(i -> "n".repeat(91) + (1_000_000 + i))
            .collect(joining("\n"));
    assertThat(Json.compactSize(names.lines().toList())).isLessThan(Json.MAX_GAME_BODY);
    assertThatThrownBy(new ListReply(names.getBytes(UTF_8), Map.of())::fields)
        .hasMessageContaining("limit of 4 MiB");
  }
}
