# One image for `serve` and `worker`. For a GPU worker, build with PROFILE=cuda on a CUDA 11.6 BASE.
ARG BASE=debian:bookworm-slim

FROM maven:3.9-eclipse-temurin-17 AS build
ARG PROFILE=
WORKDIR /src
COPY . .
RUN mvn --batch-mode --quiet ${PROFILE:+-P$PROFILE} -Dmaven.test.skip -pl cli -am package \
    && mkdir /jars \
    && cp cli/target/mapremix-cli-*.jar $(tr : ' ' <cli/target/classpath.txt) /jars

FROM ${BASE}
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends \
       openjdk-17-jre-headless libgomp1 curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home --uid 10001 mapremix \
    && install --directory --owner mapremix /data
COPY --from=build /jars /opt/mapremix
USER mapremix
# Native threads that spin while they wait would starve the other containers.
ENV MAPREMIX_DATA=/data OMP_WAIT_POLICY=passive LC_ALL=C.UTF-8
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["java", "-XX:+UseParallelGC", "-XX:MaxRAMPercentage=60", "-Djava.awt.headless=true", \
            "-cp", "/opt/mapremix/*", "org.mapremix.cli.Main"]
CMD ["serve", "--host", "0.0.0.0"]
