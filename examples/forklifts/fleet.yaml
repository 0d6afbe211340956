# How many forklifts keep the mean wait within a minute, today and after the moves?
name: forklifts
problem: plant.yaml
replicates: 200
simulate: {hours: 200, samples: 0}
factors:
  layout: [today, proposal.yaml]
  count.forklift: [2, 3, 4, 5]
analysis: {response: meanWait.forklift, maxWait: 60}
