# Chen and Sha, section 6.2, on the plant of section 5: a sweep from flows alone to closeness alone.
# Run it with: layoutfarm run chen-sha-weights.yaml --instances DIR
name: chen-sha-weights
problem: chen-sha12.json
method: exchange
settings: {restarts: 100}
replicates: 5
factors:
  weights: [[1, 0], [0.9, 0.1], [0.8, 0.2], [0.7, 0.3], [0.6, 0.4], [0.5, 0.5],
            [0.4, 0.6], [0.3, 0.7], [0.2, 0.8], [0.1, 0.9], [0, 1]]
