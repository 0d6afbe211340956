# Chen and Sha, section 6.1, on the plant of section 5: the earlier models, judged by the facility layout score.
# Run it with: layoutfarm run chen-sha-models.yaml --instances DIR
name: chen-sha-models
problem: chen-sha12.json
method: exchange
settings: {weights: [0.5, 0.5], restarts: 5}
replicates: 30
factors:
  model: [chenSha, rosenblatt, fortenberryCox, urban, khare, harmonoskyTothero]
analysis: {response: fls}
