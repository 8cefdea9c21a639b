# The four apps on PostgreSQL and Redis. docs/commands.md says how to start it.
x-app: &app
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 1m
  environment:
    DATABASE_URL: postgres://tenkyo:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}@postgres/tenkyo
    REDIS_URL: redis://redis
    TENKYO_BASE_URL: ${TENKYO_BASE_URL:-http://127.0.0.1:3000}
    TZ: Asia/Tokyo
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }

services:
  lookup:
    <<: *app
    command: [serve, --only, lookup]
    ports: ['127.0.0.1:3000:3000']
  registry:
    <<: *app
    command: [serve, --only, registry]
    ports: ['127.0.0.1:3001:3000']
  harvester:
    <<: *app
    command: [serve, --only, harvester]
  matcher:
    <<: *app
    command: [serve, --only, matcher]

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: tenkyo
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, tenkyo]
      interval: 5s
  # Pending work is listed in PostgreSQL, so Redis keeps nothing on disk.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '']
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  postgres:
