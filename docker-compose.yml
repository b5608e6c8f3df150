# The API, workers, RabbitMQ and PostgreSQL. Put the three secrets in .env first: docs/deployment.md.
x-service: &service
  build: .
  restart: unless-stopped
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["data:/data"]
  depends_on:
    postgres: {condition: service_healthy}
    rabbitmq: {condition: service_healthy}
    store: {condition: service_healthy, required: false}

x-connections: &connections
  MAPREMIX_DATA: /data
  MAPREMIX_BROKER: amqp://mapremix:${RABBITMQ_PASSWORD:?set it in .env}@rabbitmq:5672
  MAPREMIX_DATABASE: jdbc:postgresql://postgres:5432/mapremix?user=mapremix&password=${POSTGRES_PASSWORD:?set it in .env}
  # With these set, the files are in an object store: docs/object-storage.md.
  MAPREMIX_STORE: ${MAPREMIX_STORE:-}
  MAPREMIX_STORE_ENDPOINT: ${MAPREMIX_STORE_ENDPOINT:-}
  AWS_ACCESS_KEY_ID: ${AWS_ACCESS_KEY_ID:-}
  AWS_SECRET_ACCESS_KEY: ${AWS_SECRET_ACCESS_KEY:-}
  AWS_REGION: ${AWS_REGION:-}

x-worker-health: &worker-health
  test: ["CMD-SHELL", "find /tmp/healthy -mmin -1 | grep -q ."]
  interval: 20s
  start_period: 60s

services:
  api:
    <<: *service
    command: [serve]
    environment:
      <<: *connections
      MAPREMIX_HOST: 0.0.0.0
      MAPREMIX_PORT: "8080"
      MAPREMIX_WORKERS: "0"
      MAPREMIX_TOKEN: ${MAPREMIX_TOKEN:?set it in .env}
      MAPREMIX_ALLOW_HOST: ${MAPREMIX_ALLOW_HOST:-localhost}
    ports: ["${MAPREMIX_PUBLISH:-127.0.0.1:8080}:8080"]
    mem_limit: 4g
    healthcheck:
      test: [CMD, curl, --fail, --silent, "http://127.0.0.1:8080/health"]
      interval: 10s
      start_period: 60s

  worker:
    <<: *service
    command: [worker]
    environment:
      <<: *connections
      MAPREMIX_HEALTH_FILE: /tmp/healthy
    mem_limit: ${WORKER_MEMORY:-8g}
    healthcheck: *worker-health

  gpu-worker:
    <<: *service
    profiles: [gpu]
    build:
      context: .
      args:
        PROFILE: cuda
        BASE: nvidia/cuda:11.6.2-cudnn8-runtime-ubuntu20.04
    command: [worker]
    environment:
      <<: *connections
      MAPREMIX_KINDS: map,training,dream
      MAPREMIX_HEALTH_FILE: /tmp/healthy
    mem_limit: ${WORKER_MEMORY:-8g}
    healthcheck: *worker-health
    deploy:
      resources:
        reservations:
          devices: [{driver: nvidia, count: 1, capabilities: [gpu]}]

  rabbitmq:
    image: rabbitmq:4.4
    # The node's data is filed under its host name.
    hostname: rabbitmq
    user: rabbitmq
    restart: unless-stopped
    environment:
      RABBITMQ_DEFAULT_USER: mapremix
      RABBITMQ_DEFAULT_PASS: ${RABBITMQ_PASSWORD:?set it in .env}
    # RabbitMQ does not open the data of much older versions, and the database refills a new volume.
    volumes: ["rabbitmq-4-4:/var/lib/rabbitmq"]
    healthcheck:
      test: [CMD, rabbitmq-diagnostics, --quiet, check_port_connectivity]
      interval: 20s
      timeout: 20s
      start_period: 60s

  postgres:
    image: postgres:15
    user: postgres
    restart: unless-stopped
    environment:
      POSTGRES_USER: mapremix
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, mapremix]
      interval: 10s
      start_period: 60s

  store:
    image: chrislusf/seaweedfs:4.18
    profiles: [store]
    # Only its S3 gateway asks for credentials, so the rest stays on loopback.
    command: [server, -s3, -ip=127.0.0.1, -ip.bind=127.0.0.1, -s3.ip.bind=0.0.0.0, -s3.port.iceberg=0, -master.volumePreallocate=false]
    restart: unless-stopped
    environment:
      AWS_ACCESS_KEY_ID: ${AWS_ACCESS_KEY_ID:-}
      AWS_SECRET_ACCESS_KEY: ${AWS_SECRET_ACCESS_KEY:-}
    volumes: ["store:/data"]
    healthcheck:
      # This also makes the bucket.
      test:
        - CMD-SHELL
        - >-
          wget -q -O /dev/null http://127.0.0.1:8333/healthz
          && { wget -q -O /dev/null http://127.0.0.1:8888/buckets/mapremix/
          || echo 's3.bucket.create -name mapremix' | weed shell -master=127.0.0.1:9333; }
      interval: 10s
      start_period: 60s

volumes:
  data:
  store:
  rabbitmq-4-4:
  postgres:
