# From the layout of least mean cost (0) to the layout of least CVaR95 (1).
name: rival-frontier
seed: 1
replicates: 10
problem: plant.yaml
budget: {evaluations: 1000000}
factors:
  cvarWeight: [0, 0.25, 0.5, 0.75, 1]
analysis: {response: cvar95}
