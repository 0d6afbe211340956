# Sanli and Eldemir, table 4.4: the three curves on Armour and Buffa's plant, in blocks of 4 x 6.
# Fetch the problems with: scripts/fetch-instances.py DIR
# Run it with: layoutfarm run sanli-eldemir-ab20.yaml --instances DIR
name: sanli-eldemir-ab20
settings: {bandWidth: 4, bandLength: 6}
replicates: 200
factors:
  problem: [ab20.json, ab20-oneway.json] # Two copies circulate, and the paper does not say which it used.
  method: [spiral, mcraft, multiple]
