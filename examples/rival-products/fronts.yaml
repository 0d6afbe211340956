# Which method finds the best trade-off between the mean cost and the worst cases?
name: fronts of risk
problem: plant.yaml
objectives: [cost, cvar95]
budget: {time: 1s}
factors:
  method: [auto, nsga-ii, sweep]
