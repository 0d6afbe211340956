using System.Globalization;
using System.Text;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Results;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Formats.Results;

public sealed class TraceFileTests
{
    private const string Study = """
        problem: plant.json
        method: island-ga
        replicates: 3
        settings: {islands: 12, population: 10, generations: 80, stallGenerations: 80, migrationInterval: 2}
        factors: {topology: [none, ring]}

        """;

    private static readonly StudyResults Results = LocalStudy.Run(LocalStudy.Read(Study + "traces: {replicates: 2, points: 10}"));

    [Fact]
    public void Every_island_of_the_traced_replicates_has_its_course_at_the_resolution_asked_for()
    {
        string[][] rows = [.. Encoding.UTF8.GetString(RunFiles.Traces(Results)).Trim().Split('\n').Select(row => row.Split(','))];
        ILookup<string, string[]> islands = rows[1..].ToLookup(row => string.Join(' ', row[..3]));

        Assert.Equal(["topology", "replicate", "island", "evaluations", "best", "mean", "diversity", "immigrants"], rows[0]);
        Assert.Equal(2 * 2 * 12, islands.Count);
        Assert.All(islands, island =>
        {
            Assert.InRange(island.Count(), 5, 10);
            Assert.Equal(Column(island, 4).OrderDescending(), Column(island, 4));
            Assert.All(Column(island, 6), diversity => Assert.InRange(diversity, 0, 1));
            Assert.True(Column(island, 5).Last() >= Column(island, 4).Last() - 1e-3);
        });
        Assert.Equal([false, true], rows[1..].GroupBy(row => row[0]).Select(level => Column(level, 7).Sum() > 0));

        static IEnumerable<double> Column(IEnumerable<string[]> rows, int index) =>
            rows.Where(row => row[index] != "").Select(row => double.Parse(row[index], CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Tracing_changes_no_result() =>
        Assert.Equal(RunFiles.Runs(LocalStudy.Run(LocalStudy.Read(Study))), RunFiles.Runs(Results));

    [Fact]
    public void The_report_draws_diversity_and_every_island()
    {
        string[] figures =
            [.. ResultFiles.Render(Results).Where(file => file.Path.StartsWith("figures/", StringComparison.Ordinal))
            .Select(file => Encoding.UTF8.GetString(file.Content))];

        Assert.Contains(figures, figure => figure.Contains("iversity"));
        Assert.Contains(figures, figure => Enumerable.Range(1, 12).All(island => figure.Contains($"island {island}<")));
    }
}
