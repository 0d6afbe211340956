# auto on the standard benchmarks, beside their best public values. The problems and best.csv are not part of LayoutFarm.
# Fetch them with: scripts/fetch-instances.py DIR. That also writes DIR/public.yaml, with only the problems that it could get.
# Run it with: layoutfarm run examples/benchmarks/public.yaml --instances DIR
name: public benchmarks
replicates: 5
budget: {evaluations: 6000000}
analysis: {bestKnown: best.csv}
factors:
  problem: [
    vc10rs.json, vc10ea.json, vc10es.json, mb12.json, ba14.json, ab20-ar03.json, ab20-ar05.json, ab20-ar07.json,
    ab20-ar10.json, ab20-ar15.json, ab20-ar50.json, sc30-liu.json, sc35.json, du62-kang.json, mb15.json,
    nug12-flex.json, nug15-flex.json, minlp-fo7-ar2-1.json, minlp-fo8.json, minlp-fo8-ar25-1.json, minlp-fo8-ar2-1.json,
    minlp-fo8-ar3-1.json, minlp-fo8-ar4-1.json, minlp-fo8-ar5-1.json, minlp-fo9.json, minlp-fo9-ar25-1.json,
    minlp-fo9-ar2-1.json, minlp-fo9-ar3-1.json, minlp-fo9-ar4-1.json, minlp-fo9-ar5-1.json, minlp-m7-ar2-1.json,
    minlp-no7-ar2-1.json, minlp-o7-ar2-1.json, minlp-o8-ar4-1.json, minlp-o9-ar4-1.json, row-h20.json, row-akv60-1.json,
    row-akv80-5.json, row-sko100-1.json, row-am110-1.json]
