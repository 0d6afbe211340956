using System.Globalization;
using LayoutFarm.Numerics;
using LayoutFarm.Studies.Anytime;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Text;

namespace LayoutFarm.Studies.Sections;

/// <summary>Which of two levels is ahead when, for each pair of those that are drawn.</summary>
internal sealed class LeadTable
{
    private const int Looks = 24;
    private const int MostTold = 3;

    private readonly string _effort;
    private readonly (string A, string B, List<Stretch> Stretches)[] _pairs;

    /// <param name="anytime">The levels.</param>
    /// <param name="effort">Evaluations or seconds.</param>
    /// <param name="alpha">Shared among both of those and all pairs of all levels, since luck picked the leading ones.</param>
    /// <param name="seed">The study's.</param>
    public LeadTable(AnytimeSection anytime, string effort, double alpha, long seed)
    {
        _effort = effort;
        double each = alpha / (anytime.Levels * (anytime.Levels - 1.0));
        _pairs =
        [
            .. from a in anytime.Leading.Index()
               from b in anytime.Leading.Skip(a.Index + 1)
               let runs = Runs(a.Item).Join(Runs(b), one => one.Key, other => other.Key, (one, other) => (one.Run, other.Run))
                   .ToArray()
               where runs is not []
               let looks = Course.Stops([.. runs.SelectMany(pair => new[] { pair.Item1, pair.Item2 })], Looks)
               select (a.Item.Key, b.Key, LeadTest.Of(runs, looks, each, Rng.For(seed, "lead"))),
        ];

        IEnumerable<((string, int) Key, Course Run)> Runs(IEnumerable<TracedCell> cells) =>
            cells.SelectMany(cell => AnytimeSection.Courses(cell, effort), (cell, run) => ((cell.Problem, run.Replicate), run));
    }

    public IEnumerable<string> Sentences()
    {
        string[] changes =
        [
            .. from pair in _pairs
               from turn in pair.Stretches.Zip(pair.Stretches.Skip(1))
               where turn.First.FirstLeads != turn.Second.FirstLeads
               let before = turn.First.FirstLeads ? pair.A : pair.B
               let after = turn.First.FirstLeads ? pair.B : pair.A
               select $"The lead changes hands: {before} is ahead of {after} at {About(turn.First.To)} {_effort}, and behind it "
                   + $"at {About(turn.Second.From)}.",
        ];
        return changes is [] ? [$"No two levels are shown to change places as the {_effort} grow."] : changes.Take(MostTold);
    }

    public FindingsTable Table() => new TableBuilder<(string A, string B, Stretch Stretch)>(
        _pairs.SelectMany(pair => pair.Stretches, (pair, stretch) => (pair.A, pair.B, stretch)))
    {
        { "ahead", row => row.Stretch.FirstLeads ? row.A : row.B },
        { "behind", row => row.Stretch.FirstLeads ? row.B : row.A },
        { new("from", $"from {_effort}"), row => Rounded(row.Stretch.From) },
        { "to", row => Rounded(row.Stretch.To) },
        { Column.P(heading: "least p"), row => row.Stretch.P },
    }.Build(
        _effort == AnytimeSection.Seconds ? "leadsInSeconds" : "leads",
        $"Who is significantly ahead when, in {_effort}, allowing for {Looks} looks and every pair",
        detail: _pairs.Length > MostTold);

    private double Rounded(double effort) => _effort == AnytimeSection.Seconds
        ? double.Parse(effort.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
        : Math.Floor(effort);

    private string About(double effort) => Figure.Of(Rounded(effort));
}
