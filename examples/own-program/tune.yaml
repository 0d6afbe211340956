# Which settings suit our search best, and what do they gain on plants that the tuning never saw?
# Run it with: layoutfarm run tune.yaml --allow-programs --out tuning
# The made-up plants come from: layoutfarm generate N --seed N --out plant-N.json
name: Tuning bays
programs:
  bays:
    command: [python3, bays.py]
    files: [bays.py, layoutfarm.py]
    settings: {temperature: 0.05, cooling: 0.02, penalty: 0.3, swapShare: 0.5}
method: bays
budget: {evaluations: 2000}
factors:
  problem: [plant-10.json, plant-12.json, plant-14.json] # The training set.
  temperature: {min: 0.001, max: 1, scale: log}
  cooling: {min: 0.001, max: 1, scale: log}
  penalty: {min: 0.01, max: 10, scale: log}
  swapShare: {min: 0, max: 0.95}
tune:
  runs: 400
  test: [plant-11.json, plant-13.json]
