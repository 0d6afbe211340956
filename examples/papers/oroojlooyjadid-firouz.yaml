# OroojlooyJadid and Firouz, table 13: their genetic algorithm on five benchmarks.
# Run it with: layoutfarm run oroojlooyjadid-firouz.yaml --instances DIR
name: oroojlooyjadid-firouz
method: island-ga
replicates: 10
factors:
  problem: [o7.json, o8.json, o9.json, ab20.json, sc30.json]
