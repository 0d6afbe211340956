# A coordinator for workers on other machines, with a standby. First, in this folder:
#   layoutfarm cluster certificates coordinator standby workers
# Then, with the database's password in PGPASSWORD:
#   layoutfarm node --config coordinator.yaml
#   layoutfarm node --config coordinator.yaml --host standby --certificate certificates/standby.pem
# Replace "coordinator", "standby" and "postgres" with your machines' names, here and in worker.yaml.
version: 1
role: coordinator

# Every node must spell this name exactly so in its `join`.
host: coordinator
port: 4053

# Every coordinator; a node skips itself. Whichever holds the database's lock is the active one.
join: [coordinator:4053, standby:4053]

# Standbys need PostgreSQL 14 or later. A lone coordinator can use a file instead.
store: postgresql://layoutfarm@postgres:5432/layoutfarm

# Mutual TLS between nodes, and HTTPS on the API. The authority is ca.crt beside the certificate.
certificate: certificates/coordinator.pem

# Clients send the token from LAYOUTFARM_TOKEN, and trust the ca.crt that LAYOUTFARM_CA names.
api: https://0.0.0.0:7410
token-file: certificates/token
