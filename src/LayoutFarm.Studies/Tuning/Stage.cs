using System.Numerics;

namespace LayoutFarm.Studies.Tuning;

/// <summary>One round of a tuning.</summary>
/// <param name="Race">Which race it belongs to, from 0.</param>
/// <param name="Field">How many candidates run in it.</param>
/// <param name="Samples">Whether they are new ones, or else the best so far.</param>
/// <param name="Until">The runs that are spent by its end.</param>
internal sealed record Stage(int Race, int Field, bool Samples, int Until)
{
    // The model's work grows with the cube of the candidates. Beyond so many, each gets more runs instead.
    private const int MostCandidates = 240;

    // Every new candidate needs as many runs to show their noise.
    private const int FewestRuns = 2;

    // The shares of a race's runs that are spent by the end of each stage. New candidates teach the model most, and the later
    // stages keep a lucky one from leading.
    private static readonly double[] Marks = [0.7, 0.87, 1];
    private static readonly double[] LastMarks = [0.4, 0.75, 1];

    /// <summary>As in irace, each doubling of the parameters adds a race. A race's field is cut to a third twice.</summary>
    public static Stage[] Plan(int runs, int parameters)
    {
        int races = Math.Clamp(3 + BitOperations.Log2((uint)parameters), 1, Math.Max(1, runs / 25));
        double each = (double)runs / races;
        double runsOfNew = Math.Max(FewestRuns, Marks[0] * runs / Math.Min(MostCandidates, 5 * Math.Sqrt(runs)));
        return
        [
            .. from race in Enumerable.Range(0, races)
               let marks = race == races - 1 && races > 1 ? LastMarks : Marks
               let field = Math.Max(1, (int)(marks[0] * each / runsOfNew))
               from stage in Enumerable.Range(0, marks.Length)
               select new Stage(
                   race,
                   stage switch { 0 => field, 1 => Math.Clamp(field / 3, 3, 10), _ => Math.Clamp(field / 9, 2, 4) },
                   Samples: stage == 0,
                   (int)Math.Round((race + marks[stage]) * each)),
        ];
    }
}
