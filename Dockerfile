# One image for `serve` and `worker`. For a GPU worker, build with PROFILE=cuda on a CUDA 11.6 BASE.
ARG BASE=debian:bookworm-slim

FROM node:22-bookworm-slim AS node

FROM maven:3.9-eclipse-temurin-17 AS build
ARG PROFILE=
COPY --from=node /usr/local /usr/local
WORKDIR /src
COPY . .
# With CI set, a page that cannot be built fails the build.
RUN CI=true mvn --batch-mode --quiet ${PROFILE:+-P$PROFILE} -Dmaven.test.skip -pl cli -am package \
    && mkdir -p /mapremix/lib \
    && tr : '\n' <cli/target/classpath.txt | xargs cp --target-directory /mapremix/lib \
    && cp cli/target/mapremix-cli-*.jar distribution/src/bin/*.sh distribution/src/bin/jvm.options /mapremix/lib \
    && install distribution/src/bin/mapremix /mapremix

FROM ${BASE}
# The program carries fonts for Latin, Greek and Cyrillic. Java draws names in other scripts with Noto.
RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends \
       openjdk-17-jre-headless libgomp1 curl \
       fontconfig libfreetype6 libharfbuzz0b fonts-noto-core fonts-noto-cjk \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home --uid 10001 mapremix \
    && install --directory --owner mapremix /data
COPY --from=build /mapremix /opt/mapremix
USER mapremix
ENV MAPREMIX_DATA=/data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["/opt/mapremix/mapremix"]
CMD ["serve", "--host", "0.0.0.0"]
