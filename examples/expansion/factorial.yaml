# The experiment of OroojlooyJadid and Firouz (§4.2): design flows × move cost × the new department's ratio limit.
name: expansion-factorial
seed: 1
replicates: 5
problem: plant.yaml
budget: {evaluations: 1000000}
factors:
  k: [-1, 0, 1, 1.5, 2]
  moveCost: [0, 13000-17000, 80000-120000]
  maxAspectRatio.freezing: [4, 13]
analysis: {response: totalCost} # Each k designs for other flows. All are judged at the true ones.
