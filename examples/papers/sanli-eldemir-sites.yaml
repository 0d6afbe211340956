# Sanli and Eldemir, table 4.6: the spiral against MCRAFT on ever longer sites.
# Run it with: layoutfarm run sanli-eldemir-sites.yaml --instances DIR
name: sanli-eldemir-sites
problem: spiral5.json
settings: {bandWidth: 1, bandLength: 1}
replicates: 200
adaptive: {rule: two-looks, maxReplicates: 1000} # Their step 5: more starts if 200 do not decide.
factors:
  method: [spiral, mcraft]
  site: [9x8, 12x6, 18x4]
