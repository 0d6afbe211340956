# A worker for the coordinators of coordinator.yaml. The same file and certificate serve every worker:
#   layoutfarm node --config worker.yaml
version: 1
role: worker

# It tries them all, now and whenever it has lost its place.
join: [coordinator:4053, standby:4053]

# Migrants pass straight from worker to worker, so the firewall must let all nodes reach each other's ports.
# Without this key the worker picks a free port.
port: 4054

# Its address as other nodes reach it. Without this key, the one on its route to the coordinator.
# host: 10.0.0.21

# Where it listens, if a NAT or a container maps that address and port to others.
# bind: 0.0.0.0:4054

# In place of those three: listen nowhere, and reach only the coordinators. For a laptop, or behind a NAT.
# dial-out: true

# The authority is ca.crt beside the certificate. A worker needs neither the token nor the database.
certificate: certificates/workers.pem
