using System.Text;

namespace LayoutFarm.Tests.Formats.Import;

public sealed class MixedShapesTests
{
    private const int Plants = 2_000;

    // Further seeds whose plants have rare coincidences: amounts that are all 1, or the end of a list that is square.
    private static readonly int[] Rare = [6_530, 8_936, 12_989, 14_581, 15_242, 19_003, 19_468, 23_652, 25_111, 38_795];

    [Fact, Long]
    public void Any_mix_of_shapes_gives_the_same_plant_and_a_mapping_that_does_or_a_refusal()
    {
        var planner = new Planner();
        int refused = 0;
        foreach (int seed in Enumerable.Range(0, Plants).Concat(Rare))
        {
            var random = new Random(seed);
            var plant = new RandomPlant(random);
            (string Name, byte[] Bytes)[] files = new RandomTables(plant, random).Files();
            Exception? error = Record.Exception(() => Planner.AssertSame(plant.Problem, planner.Import(files)));
            string shown = string.Join("\n--\n",
                files.Where(file => file.Name != "plant.xlsx").Select(file => Encoding.UTF8.GetString(file.Bytes)));
            Assert.True(error is null or InputException, $"Seed {seed}:\n{shown}\n{planner.Told}\n{error}");
            if (error is null)
            {
                var follower = new Planner { Map = planner.Written, Options = new() };
                Exception? slip = Record.Exception(() => Planner.AssertSame(plant.Problem, follower.Import(files)));
                Assert.True(slip is null, $"Seed {seed}:\n{shown}\n{follower.Map}\n{slip}");
            }

            refused += error is null ? 0 : 1;
        }

        // Refusing everything would pass too.
        Assert.InRange(refused, 0, Plants / 20);
    }
}
