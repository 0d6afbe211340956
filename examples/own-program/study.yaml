# Is a search of our own, in Python, as good as auto?
# Run it with: layoutfarm run study.yaml --allow-programs
name: own-program
problem: ../pump-factory/plant.json
programs:
  bays:
    command: [python3, bays.py]     # Run without a shell, in an empty folder that holds the files.
    files: [bays.py, layoutfarm.py] # They travel with the study. Change one, and its runs are done again.
    settings: {temperature: 0.05, cooling: 0.02, penalty: 0.3, swapShare: 0.5} # Defaults. Each can be a factor.
    timeout: 2m
budget: {evaluations: 20000}
replicates: 10
factors:
  method: [auto, bays]
