package dev.fairdraw.cli.commands;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.fairdraw.kit.Forms;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyOptionTest {
  private static final String ROUND = Forms.text("rounds/key-as-hex-der.json");
  private static final String HEX =
      Forms.read("rounds/key-as-hex-der.json").get("publicKey").asText();
  private static final byte[] DER = HexFormat.of().parseHex(HEX);
  private static final String BASE64 = Base64.getEncoder().encodeToString(DER);
  private static final String REPLY =
      "{\n \"KeyId\": \"arn:aws:kms:us-east-1:111122223333:key/1\",\n \"PublicKey\": \""
          + BASE64
          + "\"\n}\n";

  @TempDir private Path folder;

  private List<String> inFile(byte[] bytes) throws IOException {
    return KeyOption.keyIds(Files.write(folder.resolve("key"), bytes).toString());
  }

  @Test
  void eachFormAsAnArgumentOrInAFile() throws IOException {
    String point = Forms.read("rounds/key-as-a-point.json").get("publicKey").asText();
    for (String form : List.of(Forms.KEY_ID, HEX, "0x" + point, HEX.substring(46), BASE64, REPLY)) {
      assertThat(KeyOption.keyIds(form)).as(form).containsExactly(Forms.KEY_ID);
      assertThat(inFile((form + "\r\n").getBytes(UTF_16LE))).as(form).containsExactly(Forms.KEY_ID);
    }
    assertThat(inFile(DER)).containsExactly(Forms.KEY_ID);
  }

  @Test
  void whatTheAwsCliAndCurlPrint() throws IOException {
    for (String form :
        List.of(
            '"' + BASE64 + "\"\n",
            "```json\n" + REPLY + "```\n",
            "ECC_SECG_P256K1\tarn:aws:kms:us-east-1:111122223333:key/1\tSIGN_VERIFY\t"
                + BASE64
                + "\nSIGNINGALGORITHMS\tECDSA_SHA_256\n",
            REPLY.replace("{", "{\"KeySpec\": \"ECC_SECG_P256K1\","),
            "[\"ECC_SECG_P256K1\", \"" + BASE64 + "\"]",
            "KeySpec: ECC_SECG_P256K1\nPublicKey: " + BASE64 + "\n",
            "HTTP/2 200\r\n\r\n{\"keys\": [{\"publicKey\": \"" + BASE64 + "\"}]}")) {
      assertThat(inFile(form.getBytes(UTF_8))).as(form).containsExactly(Forms.KEY_ID);
    }
  }

  @Test
  void aRoundCannotVouchForItself() {
    assertThatThrownBy(() -> inFile(ROUND.replace("publicKey", "PublicKey").getBytes(UTF_8)))
        .hasMessageContaining("a round's own");
    String posing = "[" + ROUND.replace(HEX, BASE64).replace("revealed", "ECC_SECG_P256K1") + "]";
    assertThatThrownBy(() -> inFile(posing.getBytes(UTF_8))).hasMessageContaining("--key needs");
  }

  @Test
  void norCanItInAnyDisguise() {
    String keys = "\"keys\": [{\"publicKey\": \"" + BASE64 + "\"}]";
    String kms = "\"KeySpec\": \"ECC_SECG_P256K1\"";
    for (String spelling : List.of("$1$2", "$1_$2", "$1 $2", "$1\u00a0$2", "$1\\\\u002d$2")) {
      String round =
          ROUND.strip().replace(HEX, BASE64).replaceAll("(sig|pro)(nature|of)", spelling);
      for (String form :
          List.of(
              "{" + keys + "," + round.substring(1),
              "HTTP/2 200\r\n\r\n{" + keys + "," + round.substring(1),
              "{\"keys\": [" + round + "]}",
              "{" + keys + ", \"data\": [" + round + "]}",
              "{" + keys + ", \"body\": " + new TextNode(round) + "}",
              "[{" + kms + "," + round.substring(1) + "]",
              "```json\n{" + kms + "," + round.substring(1) + "\n```",
              "KeySpec: ECC_SECG_P256K1\n" + round.replaceAll("[{}\"]", ""))) {
        assertThatThrownBy(() -> inFile(form.getBytes(UTF_8)), form)
            .hasMessageContaining("a round's own");
        assertThatThrownBy(() -> KeyOption.keyIds(form), form)
            .hasMessageContaining("a round's own");
      }
    }
  }

  @Test
  void aBadKeyIsNamedAndNotEchoed() {
    assertThatThrownBy(() -> inFile(Arrays.copyOf(DER, 80)))
        .hasMessageContaining("must be a whole");
    assertThatThrownBy(() -> KeyOption.keyIds(HEX.substring(0, 100)))
        .hasMessageContaining("must be a whole")
        .hasMessageNotContaining(HEX.substring(0, 20));
    assertThatThrownBy(() -> KeyOption.keyIds("kye.pem")).hasMessageContaining("--key needs");
  }
}
