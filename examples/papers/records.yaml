# The four benchmarks with standing records. docs/performance.md has the best run of each.
# Run it with: layoutfarm run records.yaml --instances DIR
name: records
replicates: 5
budget: {evaluations: 30000000}
factors:
  problem: [ab20.json, ab20-oneway.json, sc30.json, du62.json]
