using LayoutFarm.Numerics;

namespace LayoutFarm.Studies.Tuning;

/// <summary>Draws candidates that the method allows, and that have not been tried.</summary>
internal sealed class Sampler(SearchSpace space, IEnumerable<IReadOnlyList<string>> tried, Rng rng)
{
    // More find a rarer valid candidate, and take longer to learn that none is left.
    private const int MostDraws = 50;

    // Each new candidate is the most promising of so many. More trust the model further, and make the candidates more alike.
    private const int Proposals = 24;

    // Standard deviations of the model's doubt that count in a proposal's favour.
    private const double Optimism = 1;

    private const int Survivors = 5;

    // The share of proposals that are drawn anywhere, so that no early loss rules a region out.
    private const double Strays = 0.15;

    private readonly HashSet<string> _taken = [.. tried.Select(Key)];

    /// <summary>A Latin hypercube. Where a point of it is no new candidate, one from anywhere takes its place.</summary>
    public string[][] Spread(int count)
    {
        int[][] strata = [.. space.Parameters.Select(_ => rng.Permutation(count))];
        return Take(count, slot => Draws(Anywhere).Prepend(
            space.Candidate(space.Parameters.Select((parameter, i) => parameter.At((strata[i][slot] + rng.Unit()) / count)))));
    }

    /// <summary>As in irace, each is drawn round a survivor, more often a better one. The model picks among draws.</summary>
    /// <param name="count">How many are wanted.</param>
    /// <param name="board">The candidates so far.</param>
    /// <param name="reach">The standard deviation of a step, as a share of a range, and the chance of another choice.</param>
    public string[][] Near(int count, Leaderboard board, double reach)
    {
        int survivors = Math.Min(Survivors, board.Ranked.Count);
        return Take(count, _ => Draws(Proposal).Where(IsNew).Take(Proposals)
            .OrderBy(values => board.Model.Hope(space.Place(values), Optimism)));

        string[] Proposal() => rng.Unit() < Strays
            ? Anywhere()
            : Step(board.Ranked[Math.Min(rng.Below(survivors), rng.Below(survivors))].Values, reach);
    }

    public string[] Anywhere() => space.Candidate(space.Parameters.Select(parameter => parameter.At(rng.Unit())));

    private static string Key(IReadOnlyList<string> values) => string.Join('\0', values);

    private static IEnumerable<string[]> Draws(Func<string[]> draw) => Enumerable.Range(0, MostDraws).Select(_ => draw());

    private bool IsNew(string[] values) => !_taken.Contains(Key(values));

    private string[][] Take(int count, Func<int, IEnumerable<string[]>> preferences) => [.. Enumerable.Range(0, count)
        .Select(slot => preferences(slot).FirstOrDefault(values => IsNew(values) && space.Allows(values)))
        .OfType<string[]>()
        .Where(values => _taken.Add(Key(values)))];

    private string[] Step(IReadOnlyList<string> parent, double reach) =>
        space.Candidate(space.Parameters.Zip(parent, (parameter, value) => Step(parameter, value, reach)));

    private string Step(Parameter parameter, string value, double reach) =>
        parameter.Range?.ShareOf(value) is { } share ? parameter.At(Math.Clamp(share + reach * Normal(), 0, 1))
        : parameter.Choices.Contains(value) && rng.Unit() >= reach ? value
        : parameter.At(rng.Unit());

    private double Normal() => Math.Sqrt(-2 * PortableMath.Log(1 - rng.Unit())) * PortableMath.CosPi(rng.Unit());
}
