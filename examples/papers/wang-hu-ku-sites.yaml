# Wang, Hu and Ku, case 3 of tables 1, 7 and 8: which of five sites suits Armour and Buffa's plant?
# Fetch the problems with: scripts/fetch-instances.py DIR
# Run it with: layoutfarm run wang-hu-ku-sites.yaml --instances DIR
name: wang-hu-ku-sites
problem: ab20.json
method: band-ga
replicates: 10
pairing: none # The paper's runs are independent, and its ANOVA has one factor.
factors:
  site: [25x24, 30x20, 40x15, 50x12, 60x10]
analysis: {response: cost, test: anova} # Its runs minimise TLC, but tables 7 and 8 test their MFFC, which is the cost.
