# The experiment of OroojlooyJadid and Firouz (§4.2) with their own genetic algorithm, which runs to its own stopping rule.
name: expansion-factorial-ga
seed: 1
replicates: 5
problem: plant.yaml
method: island-ga
factors:
  k: [-1, 0, 1, 1.5, 2]
  moveCost: [0, 13000-17000, 80000-120000]
  maxAspectRatio.freezing: [4, 13]
analysis: {response: totalCost} # Each k designs for other flows. All are judged at the true ones.
