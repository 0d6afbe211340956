using LayoutFarm.Numerics;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Tests.Search.Support;
using MathNet.Numerics.Distributions;

namespace LayoutFarm.Tests.Search.Published.Exchange;

public class ExchangeTests
{
    [Fact]
    public void The_example_of_Chen_and_Sha_has_their_moments_index_and_score()
    {
        SearchResult result = Trial.Run(Trial.Instance("chen-sha12.json"), "exchange", "weights=0.5,0.5 restarts=300");

        Assert.Equal(33_670, result.Figure("costMean"), 1e-6);
        Assert.Equal(6_262_243.97, result.Figure("costVariance"), 0.005);
        Assert.Equal(242.667, result.Figure("closenessMean"), 0.0005);
        Assert.Equal(490.667, result.Figure("closenessVariance"), 0.0005);
        Assert.Equal(-2.1851, result.Figure("di"), 0.00005);
        Assert.Equal(-3.2782, result.Figure("fls"), 0.00005);
        Assert.Equal(0.999998, result.Figure("dominantProbability"), 0.0000005);
    }

    [Fact]
    public void It_stops_at_the_first_descent_below_the_dominant_index()
    {
        Problem problem = MadePlants.Squares(4, 3).Rated();
        SearchResult result = Trial.Run(problem, "exchange", "confidence=0.99999");
        double descents = result.Figure("descents");

        Assert.InRange(descents, 2, 999);
        Assert.True(result.Figure("fls") < result.Figure("di"));
        Assert.True(Trial.Run(problem, "exchange", $"restarts={descents - 1}").Figure("fls") >= result.Figure("di"));
    }

    [Fact]
    public void An_index_out_of_reach_ends_the_search_at_the_bound()
    {
        SearchResult result = Trial.Run(MadePlants.Squares(2, 2), "exchange", "maxRestarts=25");

        Assert.Equal(25, result.Figure("descents"));
        Assert.True(result.Figure("fls") > result.Figure("di"));
    }

    [Theory]
    [InlineData("rosenblatt")]
    [InlineData("fortenberryCox")]
    [InlineData("urban")]
    [InlineData("khare")]
    [InlineData("harmonoskyTothero")]
    public void Each_earlier_model_minimises_its_equation(string model)
    {
        Problem problem = MadePlants.Squares(3, 2).Rated();
        double[,] f = new double[6, 6], r = new double[6, 6];
        Dictionary<string, int> index = problem.IndexById();
        foreach (Flow flow in problem.Flows)
        {
            f[index[flow.From], index[flow.To]] = flow.Load;
        }

        foreach (Closeness wish in problem.Closeness)
        {
            r[index[wish.A], index[wish.B]] = r[index[wish.B], index[wish.A]] = wish.Rating.Value;
        }

        double flows = f.Cast<double>().Sum();
        double ratings = r.Cast<double>().Sum();
        double largest = f.Cast<double>().Max();
        double least = MadePlants.Permutations(6).Min(p => Total((i, j) => Apart(p[i], p[j])));

        SearchTask task = Trial.Task(problem, "exchange", $"model={model} weights=0.2,0.8 restarts=60");

        Assert.Equal(least, Trial.Outcomes(task)[0].Objective, 1e-6);
        Assert.Equal(least, Total(Trial.Outcomes(task)[0].Layout.Distances(problem)), 1e-9);

        double Total(Func<int, int, double> distance) =>
            MadePlants.Pairs(6).Sum(at => Term(f[at.A, at.B], r[at.A, at.B], distance(at.A, at.B)));

        double Term(double flow, double rating, double d) => model switch
        {
            "rosenblatt" => 0.2 * flow * d - (d == 1 ? 0.8 * rating : 0),
            "fortenberryCox" => flow * d * rating,
            "urban" => d * (flow + largest * rating),
            "khare" => 0.2 * flow * d + 0.8 * rating * d,
            _ => (0.2 * flow / flows + 0.8 * rating / ratings) * d,
        };
    }

    [Fact]
    public void Three_objectives_give_the_lowest_weighted_sum_of_standard_scores()
    {
        Problem problem = MadePlants.Squares(3, 2).Rated().Rated("noise");
        Dictionary<string, int> index = problem.IndexById();
        double[] aldep = [64, 16, 4, 1, 0, -1024];
        double[] flow = Scores(problem.Flows.Select(leg => (leg.From, leg.To, leg.Load)));
        double[] plain = Chart(null), noise = Chart("noise");

        SearchResult result = Trial.Run(problem, "exchange", "weights=0.5,0.2,0.3 closenessScale=64,16,4,1,0,-1024 restarts=60");

        Assert.Equal(flow.Select((score, i) => 0.5 * score + 0.2 * plain[i] + 0.3 * noise[i]).Min(), result.Figure("fls"), 1e-9);

        double[] Chart(string name) =>
            Scores(problem.Closeness.Where(wish => wish.Chart == name).Select(wish => (wish.A, wish.B, wish.Rating.On(aldep))));

        double[] Scores(IEnumerable<(string A, string B, double Weight)> legs)
        {
            double[] totals = [.. MadePlants.Permutations(6).Select(p => legs.Sum(leg =>
                leg.Weight * Apart(p[index[leg.A]], p[index[leg.B]])))];
            double mean = totals.Average(), sd = Math.Sqrt(totals.Average(total => (total - mean) * (total - mean)));
            return [.. totals.Select(total => (total - mean) / sd)];
        }
    }

    [Fact]
    public void The_normal_curve_agrees_with_MathNet()
    {
        Assert.All(Enumerable.Range(-40, 81), step =>
            Assert.Equal(Normal.CDF(0, 1, step / 4.0), NormalDistribution.Below(step / 4.0), 1e-14));
        Assert.All([1e-9, 1e-3, 0.05, 0.5], p => Assert.Equal(Normal.InvCDF(0, 1, p), NormalDistribution.Quantile(p), 1e-6));
    }

    // The distance between two locations of a grid with three columns.
    private static int Apart(int k, int l) => Math.Abs(k % 3 - l % 3) + Math.Abs(k / 3 - l / 3);
}
