package dev.fairdraw.platform.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Limits;
import dev.fairdraw.core.RegisterEntry;
import dev.fairdraw.core.tlog.TestLog;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RegisterHeadTest {
  @Test
  void theLargestHeadReadsBackAndFitsAnItem() {
    var log = new TestLog("log");
    byte[] longest =
        new RegisterEntry(
                "o".repeat(20),
                "g".repeat(64),
                "a".repeat(64),
                Limits.MAX,
                100_000,
                "\ud83c\udf81".repeat(80))
            .bytes();
    IntStream.range(0, 512).forEach(i -> log.add(longest));
    String text = new RegisterHead("table", "AA==", log.checkpoint(), log.edge).text();
    RegisterHead read = RegisterHead.parse(text).orElseThrow();
    read.edge().requireRootOf(log.checkpoint());
    assertThat(read.text()).isEqualTo(text);
    // DynamoDB takes 400 KB, and six more levels would add 66.
    assertThat(text.getBytes(UTF_8)).hasSizeLessThan(300 << 10);
    assertThat(
            List.of(
                "", "[]", text.replace("\"1\":", "\"2\":"), text.replace("\\n512\\n", "\\nx\\n")))
        .allSatisfy(damaged -> assertThat(RegisterHead.parse(damaged)).isEmpty());
  }
}
