# A worker for the coordinator of local-coordinator.yaml:
#   layoutfarm node --config cluster-config/local-worker.yaml
# It needs no files and no database, and picks a free port for itself.
version: 1
role: worker
join: 127.0.0.1:4053

# Search threads. Without this key, one for each core.
# threads: 4

# What top and timings.csv call it. Without this key, the machine's name and the process id.
# name: bench-3
