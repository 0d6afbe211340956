# Is a genetic algorithm of our own as good as auto?
# Run it with the executable that has the method: my-farm run study.yaml
name: own-method
problem: ../pump-factory/plant.json
budget: {evaluations: 100000}
replicates: 10
factors:
  method: [auto, bay-ga]
