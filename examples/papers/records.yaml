# Long runs of auto on the copies of four benchmarks that the other studies here draw on. These sc30 and du62 are not the
# standard copies, so their costs cannot be set beside published ones. For those, see docs/internals/benchmarks.md.
# Run it with: layoutfarm run records.yaml --instances DIR
name: records
replicates: 5
budget: {evaluations: 30000000}
factors:
  problem: [ab20.json, ab20-oneway.json, sc30.json, du62.json]
