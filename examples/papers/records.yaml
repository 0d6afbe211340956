# Long runs of auto on both copies of AB20 that the other studies here draw on, and on the standard SC30 and DU62.
# Fetch the problems with: scripts/fetch-instances.py DIR
# Run it with: layoutfarm run records.yaml --instances DIR
name: records
replicates: 5
budget: {evaluations: 30000000}
factors:
  problem: [ab20.json, ab20-oneway.json, sc30-liu.json, du62-kang.json]
