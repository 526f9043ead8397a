package dev.fairdraw.tests.aws;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fairdraw.kit.Template;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The template's CloudFront, which no emulator runs. */
class DistributionTest {
  private final JsonNode distribution =
      Template.properties("Distribution").required("DistributionConfig");
  private final JsonNode policy = Template.properties("CachePolicy").required("CachePolicyConfig");

  @Test
  void itKeepsAndCompressesNothingOfItsOwnAccord() {
    assertThat(List.of(policy.get("MinTTL").asText(), policy.get("DefaultTTL").asText()))
        .containsOnly("0");
    assertThat(distribution.at("/DefaultCacheBehavior/Compress").asText()).isEqualTo("false");
    assertThat(distribution.has("CacheBehaviors")).isFalse();
    assertThat(distribution.findValuesAsText("ErrorCode"))
        .contains("404", "500", "502", "503", "504");
    assertThat(distribution.findValuesAsText("ErrorCachingMinTTL")).containsOnly("0");
  }

  @Test
  void itsKeyHasAllThatAReplyDependsOn() {
    JsonNode key = policy.required("ParametersInCacheKeyAndForwardedToOrigin");
    assertThat(key.at("/HeadersConfig/Headers"))
        .map(JsonNode::asText)
        .containsExactly("Accept", "Origin", "Authorization");
    assertThat(key.get("EnableAcceptEncodingGzip").asBoolean()).isTrue();
    assertThat(key.at("/QueryStringsConfig/QueryStrings"))
        .map(JsonNode::asText)
        .containsExactly("afresh", "with", "limit", "cursor");
  }

  @ParameterizedTest
  @CsvSource({
    "DomainName, games.example.com, https://games.example.com",
    "DomainName, xn--e1afmkfd.xn--p1ai, games.example.com/draw",
    "CertificateArn, arn:aws:acm:us-east-1:123456789012:certificate/a,"
        + " arn:aws:acm:eu-west-1:123456789012:certificate/a"
  })
  void theLikelyMistakesAreRefusedBeforeTheDeploy(String name, String right, String wrong) {
    String pattern = Template.ROOT.get("Parameters").get(name).get("AllowedPattern").asText();
    assertThat(List.of("", right)).allMatch(value -> value.matches(pattern));
    assertThat(wrong).doesNotMatch(pattern);
  }
}
