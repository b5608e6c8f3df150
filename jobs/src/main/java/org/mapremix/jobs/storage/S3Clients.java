package org.mapremix.jobs.storage;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProvider;
import software.amazon.awssdk.auth.credentials.AwsCredentialsProviderChain;
import software.amazon.awssdk.auth.credentials.EnvironmentVariableCredentialsProvider;
import software.amazon.awssdk.auth.credentials.ProfileCredentialsProvider;
import software.amazon.awssdk.auth.credentials.SystemPropertyCredentialsProvider;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.core.checksums.RequestChecksumCalculation;
import software.amazon.awssdk.core.checksums.ResponseChecksumValidation;
import software.amazon.awssdk.core.exception.SdkClientException;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.regions.providers.AwsProfileRegionProvider;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.S3ClientBuilder;

/**
 * Sets up the AWS SDK. Left to itself it would ask the instance metadata service for credentials, a
 * region and its defaults, and send trailing checksums, which many S3 servers refuse.
 */
final class S3Clients {
  private static final Duration CONNECTING = Duration.ofSeconds(5);
  private static final Duration SILENCE = Duration.ofSeconds(15);

  private S3Clients() {}

  static S3Client open(StoreAddress address) {
    S3ClientBuilder builder =
        S3Client.builder()
            .defaultsMode(DefaultsMode.STANDARD)
            .credentialsProvider(credentials())
            .region(region())
            .requestChecksumCalculation(RequestChecksumCalculation.WHEN_REQUIRED)
            .responseChecksumValidation(ResponseChecksumValidation.WHEN_REQUIRED)
            .serviceConfiguration(
                s3 -> s3.chunkedEncodingEnabled(false).expectContinueEnabled(false))
            .overrideConfiguration(
                all ->
                    all.retryStrategy(
                        AwsRetryStrategy.standardRetryStrategy().toBuilder()
                            .maxAttempts(2)
                            .build()))
            .httpClientBuilder(
                UrlConnectionHttpClient.builder()
                    .connectionTimeout(CONNECTING)
                    .socketTimeout(SILENCE));
    // Other servers seldom have a host name for each bucket. Amazon says where a bucket lies.
    address
        .endpoint()
        .ifPresentOrElse(
            endpoint -> builder.endpointOverride(endpoint).forcePathStyle(true),
            () -> builder.crossRegionAccessEnabled(true));
    return builder.build();
  }

  private static AwsCredentialsProvider credentials() {
    AwsCredentialsProvider chain =
        AwsCredentialsProviderChain.of(
            SystemPropertyCredentialsProvider.create(),
            EnvironmentVariableCredentialsProvider.create(),
            ProfileCredentialsProvider.create());
    try {
      chain.resolveCredentials();
      return chain;
    } catch (SdkClientException e) {
      throw new BadInputException(
          "the store needs credentials: set AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY,"
              + " or name a profile with keys in AWS_PROFILE",
          e);
    }
  }

  private static Region region() {
    return Stream.of("AWS_REGION", "AWS_DEFAULT_REGION")
        .map(variable -> System.getenv().getOrDefault(variable, "").strip())
        .filter(name -> !name.isEmpty())
        .findFirst()
        .map(Region::of)
        .or(S3Clients::profileRegion)
        .orElse(Region.US_EAST_1);
  }

  private static Optional<Region> profileRegion() {
    try {
      return Optional.of(new AwsProfileRegionProvider().getRegion());
    } catch (SdkClientException none) {
      return Optional.empty();
    }
  }
}
