using LayoutFarm.Numerics;

namespace LayoutFarm.Studies.Tuning;

/// <summary>How much each parameter matters, by the model: its total effect, as Jansen (1999) estimates it.</summary>
internal static class Importance
{
    // More make the shares steadier, and take longer.
    private const int Samples = 256;

    /// <summary>
    /// What drawing one parameter afresh does to the predicted score, as a share of what all do. Null if none does anything.
    /// </summary>
    public static double[]? Shares(SearchSpace space, Surrogate model, Rng rng)
    {
        double[] effects = new double[space.Parameters.Count];
        for (int sample = 0; sample < Samples; sample++)
        {
            string[] values = [.. space.Parameters.Select(parameter => parameter.At(rng.Unit()))];
            double before = Predict(values);
            foreach ((int changed, Parameter parameter) in space.Parameters.Index())
            {
                string other = parameter.At(rng.Unit());
                double change = Predict(values.Select((value, i) => i == changed ? other : value)) - before;
                effects[changed] += change * change;
            }
        }

        return effects.Sum() is > 1e-12 and var total ? [.. effects.Select(effect => effect / total)] : null;

        double Predict(IEnumerable<string> values) => model.Predict(space.Place(space.Candidate(values)));
    }
}
