# Which hall suits the pump factory, and does the search method matter?
# Run it with: layoutfarm run study.yaml
name: pump-factory
problem: plant.json
seed: 1
replicates: 10                 # Raise it and run again: only the new runs are done.
budget: {evaluations: 300000}  # For each run.
factors:                       # Every combination is tried.
  method: [auto, island-ga]
  site: [57x57, 72x45, 108x30] # Three halls of about 3,240 square metres.
simulate: {samples: 10000}     # Each layout is then costed under this many draws of the flows.
analysis: {alpha: 0.05}        # The runs are compared on what they minimise, which here is the cost.
