# The loop of OroojlooyJadid and Firouz (§3.3) round their own genetic algorithm.
name: expansion-hybrid-ga
seed: 1
replicates: 5
problem: plant.yaml
method: island-ga
hybrid: {k: [-1, 0, 1, 1.5, 2], rounds: 10}
