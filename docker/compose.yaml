# A coordinator on PostgreSQL and any number of workers, with mutual TLS. In this folder:
#   echo "POSTGRES_PASSWORD=$(openssl rand -hex 16)" > .env
#   docker compose up --detach --build --scale worker=4
#   docker compose cp coordinator:/coordinator/ca.crt . && docker compose cp coordinator:/coordinator/token .
#   export LAYOUTFARM_API=https://127.0.0.1:7410 LAYOUTFARM_CA=$PWD/ca.crt LAYOUTFARM_TOKEN=$(cat token)
name: layoutfarm

x-layoutfarm: &layoutfarm
  build: {context: .., dockerfile: docker/Dockerfile}
  cap_drop: [ALL]

services:
  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: layoutfarm
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put POSTGRES_PASSWORD into .env}
    volumes: ["journal:/var/lib/postgresql/data"]

  # Runs once and keeps what an earlier start made.
  certificates:
    <<: *layoutfarm
    command: cluster certificates coordinator workers --out /certificates
    volumes: ["certificates:/certificates"]

  # Gives each role only its own files. The authority's key stays behind, and no worker sees the token.
  handout:
    <<: *layoutfarm
    entrypoint: [sh, -ec]
    command:
      - cd /certificates; cp ca.crt token coordinator.pem ../coordinator; cp ca.crt workers.pem ../workers
    volumes: ["certificates:/certificates:ro", "coordinator-keys:/coordinator", "worker-keys:/workers"]
    depends_on:
      certificates: {condition: service_completed_successfully}

  # It waits for the database by itself.
  coordinator:
    <<: *layoutfarm
    restart: unless-stopped
    command: >-
      node --role coordinator --host coordinator --port 4053 --api https://0.0.0.0:7410
      --store postgresql://layoutfarm@postgres:5432/layoutfarm
      --certificate /coordinator/coordinator.pem --token-file /coordinator/token
    environment:
      PGPASSWORD: ${POSTGRES_PASSWORD}
    ports: ["127.0.0.1:7410:7410"]
    volumes: ["coordinator-keys:/coordinator:ro"]
    depends_on:
      postgres: {condition: service_started}
      handout: {condition: service_completed_successfully}

  worker:
    <<: *layoutfarm
    restart: unless-stopped
    command: node --role worker --join coordinator:4053 --threads 1 --certificate /workers/workers.pem
    volumes: ["worker-keys:/workers:ro"]
    depends_on: [coordinator]

volumes:
  journal:
  certificates:
  coordinator-keys:
  worker-keys:
