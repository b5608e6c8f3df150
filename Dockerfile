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
    && mkdir /jars \
    && tr : '\n' <cli/target/classpath.txt | xargs cp --target-directory /jars \
    && cp cli/target/mapremix-cli-*.jar distribution/src/bin/jvm.options /jars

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
ENV MAPREMIX_DATA=/data OMP_WAIT_POLICY=passive LC_ALL=C.UTF-8 \
    MALLOC_MMAP_THRESHOLD_=33554432 MALLOC_TRIM_THRESHOLD_=134217728
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["java", "@/opt/mapremix/jvm.options", "-cp", "/opt/mapremix/*", "org.mapremix.cli.Main"]
CMD ["serve", "--host", "0.0.0.0"]
