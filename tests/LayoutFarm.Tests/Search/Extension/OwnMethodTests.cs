using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Search.Islands;
using LayoutFarm.Tests.Search.Support;

namespace LayoutFarm.Tests.Search.Extension;

public sealed class OwnMethodTests
{
    // Unit squares in a row, with flows along a chain. The least cost is one for each link.
    private static readonly Problem Row = new()
    {
        Site = new Site(7, 1),
        Departments = [.. Enumerable.Range(0, 7).Select(id => new Department($"d{id}", 1))],
        Flows = [.. Enumerable.Range(0, 6).Select(id => new Flow($"d{id}", $"d{id + 1}", 1))],
    };

    public enum Flaw
    {
        None,
        ForeignRandom,
        UnsavedState,
        Overlap,
    }

    [Fact]
    public void A_method_spends_exactly_its_budget_and_its_fast_cost_leads_to_the_optimum()
    {
        var result = SearchResult.Of(Row, Trial.Outcomes(Task("")));

        Assert.Equal((6, 10_007), (result.Evaluation.Cost, result.Evaluations));
    }

    [Fact]
    public void A_layout_that_the_evaluator_rejects_is_no_result_whatever_the_method_claims() =>
        Assert.All(Trial.Outcomes(Task("flaw=overlap")), island => Assert.Equal(double.PositiveInfinity, island.Objective));

    [Theory]
    [InlineData("topology=none", false)]
    [InlineData("migrants=0", false)]
    [InlineData("topology=complete replace=random", true)]
    public void It_has_the_settings_of_migration(string settings, bool migrates) =>
        Assert.All(Trial.Outcomes(Task(settings)), island => Assert.Equal(migrates, island.Trace[^1].Census.Immigrants > 0));

    [Theory]
    [InlineData("topology=random emigrants=random replace=random", null)]
    [InlineData("flaw=ForeignRandom", "another source of random numbers")]
    [InlineData("flaw=UnsavedState", "write it in Save and Restore")]
    public void The_check_finds_what_keeps_a_method_from_repeating(string settings, string? advice)
    {
        RepeatCheck[] checks = RepeatCheck.Of(Task(settings), TestContext.Current.CancellationToken);
        string[] faults = [.. checks.Select(check => check.Fault).OfType<string>()];

        Assert.Equal(advice is null ? 0 : 1, faults.Length);
        Assert.All(faults, fault => Assert.Contains(advice, fault));
    }

    [Theory]
    [InlineData("auto", "flaw", "Two methods are called auto")]
    [InlineData("My GA", "flaw", "is no name for a method")]
    [InlineData("mine", "topology", "every method with islands has it already")]
    public void A_name_that_cannot_be_used_is_refused(string name, string setting, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => MethodCatalog.With([new Shuffle(name, setting)])).Message);

    private static SearchTask Task(string settings)
    {
        ISearchMethod method = MethodCatalog.With([new Shuffle("shuffle", "flaw")])[^1];
        return new(Row, method, Trial.Settings(method, settings), Budget.Evaluations(10_007), 1);
    }

    private sealed class Shuffle(string name, string setting) : SearchMethod
    {
        public override string Name => name;

        public override IReadOnlyDictionary<string, object> Settings => new Dictionary<string, object> { [setting] = Flaw.None };

        public override Island CreateIsland(IslandContext context) => new ShuffleIsland(context, context.Setting<Flaw>(setting));
    }

    private sealed class ShuffleIsland(IslandContext context, Flaw flaw) : Island<int>
    {
        private int _generation;

        public override void Evolve(List<Member<int>> population)
        {
            Random random = flaw == Flaw.ForeignRandom ? Random.Shared : context.Random;
            int survivors = flaw == Flaw.UnsavedState ? 1 + _generation++ % 7 : 3;
            population.RemoveRange(Math.Min(survivors, population.Count), Math.Max(0, population.Count - survivors));
            while (population.Count < 10)
            {
                int[] places =
                    population.Count > 0 ? [.. population[random.Next(population.Count)].Genes] : [3, 6, 0, 4, 1, 5, 2];
                int start = random.Next(6);
                places.AsSpan(start, random.Next(2, 8 - start)).Reverse();
                population.Add(new(places, context.Cost(Boxes(places))));
            }
        }

        public override Layout Decode(int[] genes) =>
            new RectangleLayout(Boxes(genes).Select((box, id) => new Placement($"d{id}", box.X, box.Y, box.Width, box.Height)));

        private Rectangle[] Boxes(int[] places) =>
            [.. places.Select(place => new Rectangle(flaw == Flaw.Overlap ? 0 : place, 0, 1, 1))];
    }
}
