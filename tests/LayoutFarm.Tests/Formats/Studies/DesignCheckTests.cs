using System.Globalization;
using System.Text;
using LayoutFarm.Formats.Studies;
using LayoutFarm.Search;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Formats.Studies;

public class DesignCheckTests
{
    private const string Ga = "problem: plant.json\nmethod: island-ga\n";
    private const string Cooling = "problem: plant.json\nmethod: anneal\nfactors: {cold: {min: 0.1, max: 3}, hot: ";

    [Theory]
    [InlineData("settings: {islands: 1}\nfactors: {topology: [ring, torus]}", "topology: this factor does nothing, as nothing")]
    [InlineData("settings: {islands: 1}\nfactors: {migrants: {min: 1, max: 9, samples: 4}}", "nothing migrates on one island")]
    [InlineData("settings: {islands: 2}\nfactors: {topology: [ring, complete, random]}", "its levels all come to the same")]
    [InlineData("settings: {topology: none}\nfactors: {replace: [worst, random]}", "under the topology none")]
    [InlineData("settings: {migrants: 0}\nfactors: {emigrants: [best, random]}", "there are no migrants")]
    [InlineData("settings: {generations: 20}\nfactors: {migrationInterval: [21, 50]}", "a run ends within 20 generations")]
    [InlineData(
        "budget: {evaluations: 2000}\nsettings: {migrationInterval: 50}\nfactors: {topology: [none, ring, torus]}",
        "before its first migration")]
    [InlineData("budget: {evaluations: 2000}\nfactors: {generations: [100, 200]}", "the budget ends a run within 7 generations")]
    [InlineData("factors: {k: [0, 1]}", "nothing in the problem is uncertain")]
    [InlineData("factors: {closenessScale: [[4, 3, 2, 1, 0, -1], [9, 3, 2, 1, 0, -9]]}", "no closeness ratings")]
    [InlineData("factors: {moveCost: [0, 100]}", "nothing moves")]
    [InlineData("factors: {population: [20, 20.0]}", "its levels all come to the same")]
    public void A_factor_that_does_nothing_is_refused_but_its_stored_runs_stay_readable(string keys, string cause)
    {
        Dictionary<string, byte[]> files = new() { ["plant.json"] = Encoding.UTF8.GetBytes(LocalStudy.Plant) };

        Assert.Contains(cause, Assert.Throws<InputException>(() => LocalStudy.Read(Ga + keys)).Message);
        Assert.NotEmpty(StudyFile.ReadStored(new("old.yaml", Encoding.UTF8.GetBytes(Ga + keys), files), MethodCatalog.All).Cells);
    }

    [Theory]
    [InlineData("factors: {islands: [1, 4], topology: [none, ring]}", 4)]
    [InlineData("factors: {topology: [none, ring], migrationInterval: [1, 10]}", 4)]
    [InlineData("settings: {islands: 2}\nfactors: {topology: [none, complete]}", 2)]
    [InlineData("settings: {generations: 20}\nfactors: {migrationInterval: [20, 50]}", 2)]
    public void A_factor_that_does_something_in_some_cell_is_taken(string keys, int cells) =>
        Assert.Equal(cells, LocalStudy.Read(Ga + keys).Cells.Count);

    [Fact]
    public void Best_known_values_need_their_response_where_something_else_is_minimised() => Assert.Contains(
        "a search minimises tlc. Say what the best-known values are of",
        Assert.Throws<InputException>(() =>
            LocalStudy.Read("problem: plant.json\nmethod: band-ga\nanalysis: {bestKnown: best.csv}")).Message);

    [Fact]
    public void An_invalid_sample_is_drawn_again_and_more_samples_keep_the_earlier_ones()
    {
        Study few = LocalStudy.Read(Cooling + "{min: 0.1, max: 3, samples: 12}}");
        Study more = LocalStudy.Read(Cooling + "{min: 0.1, max: 3, samples: 20}}");

        Assert.Equal(20, more.Cells.Count);
        Assert.All(more.Cells, cell => Assert.True(Number(cell.Levels[0]) <= Number(cell.Levels[1]), cell.Label));
        Assert.Equal(few.Cells.Select(cell => cell.Label), more.Cells.Take(12).Select(cell => cell.Label));

        static double Number(string level) => double.Parse(level, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void Ranges_without_a_valid_sample_are_refused_with_the_cause() => Assert.Contains(
        "cold is above hot",
        Assert.Throws<InputException>(() => LocalStudy.Read(Cooling + "{min: 0.01, max: 0.02, samples: 5}}")).Message);
}
