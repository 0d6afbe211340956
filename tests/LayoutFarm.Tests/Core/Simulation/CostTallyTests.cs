using LayoutFarm.Simulation;

namespace LayoutFarm.Tests.Core.Simulation;

public class CostTallyTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(19)]
    [InlineData(20)]
    [InlineData(30)]
    [InlineData(1000)]
    [InlineData(4321)]
    public void Streaming_gives_what_sorting_every_cost_gives(int count)
    {
        var random = new Random(count);
        double[] drawn = [.. Enumerable.Range(0, count).Select(_ => (double)random.Next(200))];
        foreach (double[] costs in new[] { drawn, [.. drawn.Order()], [.. drawn.OrderDescending()] })
        {
            var tally = new CostTally(count);
            foreach (double[] chunk in costs.Chunk(7))
            {
                tally.Add(chunk);
            }

            CostSample sample = tally.Summary();

            // With each cost taken twenty times, the worst 5% are a whole number of them.
            double[] worstFirst = [.. costs.SelectMany(cost => Enumerable.Repeat(cost, 20)).OrderDescending()];
            double mean = costs.Average();
            Assert.Equal(mean, sample.Mean, 1e-9);
            Assert.Equal(Math.Sqrt(costs.Sum(cost => (cost - mean) * (cost - mean)) / Math.Max(1, count - 1)), sample.Sd, 1e-9);
            Assert.Equal(worstFirst[count], sample.P95);
            Assert.Equal(worstFirst[..count].Average(), sample.Cvar95, 1e-9);
        }
    }
}
