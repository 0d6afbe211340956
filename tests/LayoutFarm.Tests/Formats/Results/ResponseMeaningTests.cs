using System.Text.Json.Nodes;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Tests.Formats.Results;

public class ResponseMeaningTests
{
    private static readonly RunTable Wide = new(new() { Response = "value" }, []) { Wide = [] };

    [Theory]
    [InlineData("hypervolume", true)]
    [InlineData("test_accuracy", true)]
    [InlineData("netSaving", true)]
    [InlineData("success rate", true)]
    [InlineData("Gewinn", true)]
    [InlineData("handling cost (EUR)", false)]
    [InlineData("Gesamtkosten", false)]
    [InlineData("coût total", false)]
    [InlineData("makespan", false)]
    [InlineData("best objective", false)]
    public void A_response_whose_name_leaves_no_doubt_sets_the_goal(string response, bool maximise) =>
        Assert.Equal(maximise, Of(response).Read(Runs(response)).Spec.Maximise);

    [Theory]
    [InlineData("score")]
    [InlineData("fitness")]
    [InlineData("pisteet")]
    [InlineData("cost reduction")]
    [InlineData("cost recovered")]
    [InlineData("hypervolume gap")]
    public void Any_other_name_is_a_question_whose_answers_work(string response)
    {
        Assert.Matches("line 1, column B: .* --goal min .* --goal max ", Of(response).Question(Runs(response)));
        Assert.All(Enum.GetValues<Goal>(), goal =>
            Assert.Equal(goal, (Of(response) with { Better = goal }).Read(Runs(response)).Spec.Goal));
    }

    [Fact]
    public void A_stated_goal_overrules_the_name() =>
        Assert.False((Of("profit") with { Better = Goal.Min }).Read(Runs("profit")).Spec.Maximise);

    [Theory]
    [InlineData("problem,ACO,VNS\nq1,0.81,0.84\nq2,0.7,0.72")]
    [InlineData("problem,ACO,VNS\nq1,81,84\nq2,97.5,92")]
    [InlineData("problem,ACO,VNS\nq1,-810,-840\nq2,-700,-720")]
    [InlineData("Table 2. Profit\nproblem,ACO,VNS\nq1,810,840\nq2,700,720")]
    [InlineData("problem,optimum,ACO,VNS\nq1,850,810,840\nq2,720,700,720")]
    public void Numbers_without_a_name_are_a_question_unless_they_look_like_costs(string table) =>
        Assert.Contains("--goal max", Wide.Question(table));

    [Fact]
    public void The_methods_of_a_wide_table_may_name_its_numbers() =>
        Assert.True(Wide.Read("problem,ACO profit,VNS profit\nq1,810,840\nq2,700,720").Spec.Maximise);

    [Theory]
    [InlineData("RPD")]
    [InlineData("gap (%)")]
    [InlineData("Abweichung")]
    public void No_gaps_are_taken_of_gaps(string response)
    {
        JsonNode analysis = Analysed.Json(Gaps(response), OnProblems(response));

        Assert.False((bool)analysis["gaps"]);
        Assert.Equal(3.25, (double)analysis.Row("ranking", "1", "b")["mean"], 9);
    }

    [Theory]
    [InlineData("value")]
    [InlineData("error")]
    [InlineData("cost")]
    public void Values_that_look_like_gaps_are_a_question_whose_answers_work(string response)
    {
        RunTable named = OnProblems(response);

        Assert.Matches("on q0 they run from 0.01 to 0.25. Add --values gaps .* --values raw ", named.Question(Gaps(response)));
        Assert.False((named with { Values = ValueKind.Gaps }).Read(Gaps(response)).UsesGaps);
        Assert.True((named with { Values = ValueKind.Raw }).Read(Gaps(response)).UsesGaps);
    }

    [Fact]
    public void Gaps_by_name_that_are_too_large_for_percentages_are_a_question() => Assert.Contains(
        "--values raw", OnProblems("gap").Question("instance,method,gap\nq1,a,4000\nq1,b,4100\nq2,a,900\nq2,b,800"));

    [Fact]
    public void Times_may_differ_manyfold_without_a_question() => Assert.True(OnProblems("time").Read(Gaps("time")).UsesGaps);

    [Fact]
    public void No_response_of_a_study_needs_an_answer() => Assert.All(
        ResponseNames.All.Where(name => name != ResponseNames.Evaluations),
        response =>
        {
            string table = Analysed.Lines($"problem,method,replicate,seed,feasible,{response},size,evaluations,status", 8, row =>
                $"q{row / 4},m{row / 2 % 2},{row % 2},{77 + row % 2},true,{row % 4},{row % 3},9,cut-off");
            RunTable named = Of(response) with { Factors = ["problem", "method"], Block = "replicate" };

            Experiment experiment = named.Read(table);

            Assert.True(experiment.UsesGaps);
            Assert.Equal(response is "saving" or "netSaving" or "auf" or "dominantProbability", experiment.Spec.Maximise);
        });

    private static RunTable Of(string response) => new(new() { Response = response }, ["method"]);

    private static RunTable OnProblems(string response) => Of(response) with { Factors = ["method", "instance"] };

    private static string Runs(string response) => $"method,{response}\na,500\na,510\nb,600\nb,620";

    // In proportion, a is far ahead on the first problem. In points, b is further ahead on the three others.
    private static string Gaps(string response) => Analysed.Lines($"instance,method,{response}", 8, row =>
        $"q{row / 2},{"ab"[row % 2]},{row / 2 * 2 + (row % 2 == 1 ? 0.25 : row == 0 ? 0.01 : 1.5)}");
}
