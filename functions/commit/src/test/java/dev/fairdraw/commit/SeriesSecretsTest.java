package dev.fairdraw.commit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fairdraw.core.Header;
import dev.fairdraw.core.Secret;
import dev.fairdraw.core.Series;
import dev.fairdraw.core.SeriesReceipt;
import dev.fairdraw.core.SeriesSecret;
import dev.fairdraw.core.TestSigner;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesSecretsTest {
  @Test
  void theOldestSecretGoesWhenThereAreTooManyAndAllWhenTheClockJumpsBack() {
    Secret bytes = Secret.of(new byte[Series.SECRET_BYTES]);
    SeriesReceipt first =
        Series.commit(new Header("g", 1, 2, "", List.of()), bytes, new TestSigner("house"));
    IntFunction<SeriesReceipt> receipt =
        i ->
            new SeriesReceipt(
                new Header("g" + i, 1, 2, "", List.of()),
                first.key(),
                first.serverSeedHash(),
                first.slipKey(),
                first.signature());
    var secret = new SeriesSecret(first, bytes);
    var secrets = new SeriesSecrets();

    IntStream.rangeClosed(0, SeriesSecrets.MOST)
        .forEach(i -> secrets.keep(receipt.apply(i), secret, 100));

    assertThat(secrets.find(receipt.apply(0), 100)).isNull();
    assertThat(secrets.find(receipt.apply(1), 100)).isSameAs(secret);
    assertThat(secrets.find(receipt.apply(1), 99)).isNull();
  }
}
