# Sanli and Eldemir, table 4.3: the spiral against MCRAFT from the same 200 starts, at three band widths.
# Run it with: layoutfarm run sanli-eldemir-bands.yaml --instances DIR
name: sanli-eldemir-bands
problem: spiral1.json
replicates: 200
factors:
  method: [spiral, mcraft]
  bandWidth: [4, 5, 10]
