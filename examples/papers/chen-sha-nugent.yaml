# Chen and Sha, table 10: the best of 100 descents on Nugent's problems.
# Fetch the problems with: scripts/fetch-instances.py DIR
# Run it with: layoutfarm run chen-sha-nugent.yaml --instances DIR
name: chen-sha-nugent
method: exchange
settings: {restarts: 100}
replicates: 10
factors:
  problem: [qaplib/nug8.dat, qaplib/nug12.dat, qaplib/nug15.dat, qaplib/nug20.dat, qaplib/nug30.dat]
