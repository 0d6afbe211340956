# The best of these runs is compared with the record in docs/performance.md.
# Run it with: layoutfarm run du62.yaml --instances FOLDER
name: du62
problem: du62.json
seed: 1
replicates: 10
budget: {evaluations: 30000000}
