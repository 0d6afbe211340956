# What would narrower aisles, and the trucks that go with them, save the machine shop?
# Run it with: layoutfarm run aisle-width.yaml
name: aisle width
problem: plant.json
replicates: 10
budget: {evaluations: 3000000}
factors:
  aisleWidth: [2, 2.5, 3]
