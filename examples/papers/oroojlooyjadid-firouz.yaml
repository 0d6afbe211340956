# OroojlooyJadid and Firouz, table 13: their genetic algorithm on five benchmarks, with and without two of its rules.
# Fetch the problems with: scripts/fetch-instances.py DIR
# Run it with: layoutfarm run oroojlooyjadid-firouz.yaml --instances DIR
name: oroojlooyjadid-firouz
method: island-ga
replicates: 10
factors:
  problem: [o7.json, o8.json, o9.json, ab20.json, sc30-liu.json]
  seededShare: [1, 0]    # The paper seeds every first chromosome.
  mutationMargin: [0, 2] # The paper's mutation spares two departments at each end.
