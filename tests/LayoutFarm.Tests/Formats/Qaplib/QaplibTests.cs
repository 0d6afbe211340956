using System.Text;
using LayoutFarm.Formats.Layouts;

namespace LayoutFarm.Tests.Formats.Qaplib;

public class QaplibTests
{
    private const string Matrices = "1 2 0\n0 0 3\n4 0 0\n\n5 1 2\n3 0 7\n6 9 8\n";

    // With the permutation 2 3 1: 1 × 0 + 2 × 7 + 3 × 6 + 4 × 1. With its inverse: 1 × 8 + 2 × 6 + 3 × 1 + 4 × 7.
    private const double Listed = 36, Inverse = 51;

    private static readonly Problem Three = Dat("3\n\n" + Matrices);

    [Theory]
    [InlineData("3\n\n" + Matrices)]
    [InlineData("  3  30\r\n" + Matrices)]
    [InlineData("3 1 2 0 0 0 3 4 0 0 5 1 2 3 0 7 6 9 8")]
    [InlineData("3 1\n2 0 0 0 3 4\t0 0 5\n1 2 3 0 7 6 9 8")]
    public void A_problem_keeps_its_diagonals_and_directions_however_its_lines_wrap(string text) =>
        Assert.Equal(Listed, Evaluator.Evaluate(Dat(text), new AssignmentLayout([2, 3, 1])).Cost);

    [Theory]
    [InlineData("3 36\n2 3 1", Listed)]
    [InlineData("3\n36\n2,3,1,\n", Listed)]
    [InlineData("3 36\n1 2 0", Listed)]
    [InlineData("3 51\n2 3 1", Inverse)]
    [InlineData("3 99\n2 3 1", Listed)]
    public void A_solution_is_inverted_only_when_that_gives_its_stated_cost(string text, double cost) =>
        Assert.Equal(cost, Evaluator.Evaluate(Three, Sln(text)).Cost);

    [Theory]
    [InlineData("", "empty")]
    [InlineData("2.5\n1", "line 1: the size")]
    [InlineData("100000000\n1", "line 1: the size")]
    [InlineData("3\n1 2 0\n0 x 3", "line 3: expected a number")]
    [InlineData("3\n1 -2 0", "line 2: expected a number")]
    [InlineData("3\n1 2 0\n", "18 numbers, but the file has 3")]
    [InlineData("3\n" + Matrices + "1", "18 numbers, but the file has 19")]
    public void A_damaged_problem_is_refused_with_its_place(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Dat(text)).Message);

    [Theory]
    [InlineData("4 36\n2 3 1 4", "has the size 4")]
    [InlineData("3 36\n2 3\n4", "line 3: the locations are 1 to 3")]
    public void A_damaged_solution_is_refused_with_its_place(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Sln(text)).Message);

    [Fact]
    public void Two_departments_at_one_location_are_infeasible() =>
        Assert.Equal("overlap", Assert.Single(Evaluator.Evaluate(Three, Sln("3 0\n2 2 1")).Violations).Constraint);

    [Fact]
    public void A_problem_survives_packing_and_an_assignment_its_file()
    {
        Problem unpacked = ProblemFile.Unpack(ProblemFile.Pack(Three).Bytes).Problem;
        string file = new LayoutRecord(Three, new AssignmentLayout([2, 3, 1])).ToText();

        Assert.Contains("\"assignment\": [2, 3, 1]", file);
        Assert.Equal(
            Listed, Evaluator.Evaluate(unpacked, LayoutFile.Parse("layout.json", Encoding.UTF8.GetBytes(file), unpacked)).Cost);
    }

    [Theory]
    [InlineData("nug12", 578)]
    [InlineData("nug30", 6124)]
    [InlineData("kra30a", 88_900)]
    [InlineData("bur26a", 5_426_670)]
    [InlineData("tai50b", 458_821_517)]
    [InlineData("sko100a", 152_002)]
    public void The_published_solutions_score_their_best_known_values(string name, double best)
    {
        Problem problem = ProblemFile.Read(Repository.Shared($"instances/qaplib/{name}.dat"));

        Assert.Equal(
            best, Evaluator.Evaluate(problem, LayoutFile.Read(Repository.Shared($"instances/qaplib/{name}.sln"), problem)).Cost);
    }

    private static Problem Dat(string text) => ProblemFile.Parse("three.dat", Encoding.UTF8.GetBytes(text));

    private static Layout Sln(string text) => LayoutFile.Parse("three.sln", Encoding.UTF8.GetBytes(text), Three);
}
