# A coordinator for one machine:
#   layoutfarm node --config cluster-config/local-coordinator.yaml
# Every key is also a flag of `layoutfarm node`, and a flag overrides the file. Paths are relative to this file.
version: 1
role: coordinator

# Where other nodes reach it. On loopback, nodes know each other by their user's own certificate.
host: 127.0.0.1
port: 4053

# Where submit, status, top and curl reach it.
api: http://127.0.0.1:7410

# The journal, an SQLite file. Without this key it is layoutfarm.db in the current folder.
# store: /var/lib/layoutfarm/journal.db

# A crash costs a long run about this much work.
checkpoint: 60s
