using LayoutFarm.Formats.Results;

namespace LayoutFarm.Tests.Formats.Results;

public class RepeatedRowsTests
{
    private static readonly RunTable Unpaired = new(new(), ["method"]);
    private static readonly RunTable Paired = Unpaired with { Block = "seed" };

    [Theory]
    [InlineData("seed", "tehdas", 1)]
    [InlineData("seed", "dataset", 30)]
    [InlineData(null, "tehdas", 30)]
    [InlineData(null, "instance", 1)]
    public void A_column_that_tells_rows_apart_is_a_question_with_three_answers(string? block, string heading, int scale)
    {
        RunTable named = Unpaired with { Block = block };
        string table = Table(heading, scale);

        string question = named.Question(table);

        Assert.StartsWith($"runs.csv, line 1, column A: the column \"{heading}\"", question);
        Assert.Matches($"--problem {heading} .* --factor {heading} .* --repeats ", question);
        Assert.True((named with { Problem = [heading] }).Read(table).UsesGaps);
        Assert.Equal(["method", heading], (named with { Factors = ["method", heading] }).Read(table).Factors);
        Assert.Equal(24, (named with { Repeats = true }).Read(table).Runs.Count);
    }

    [Fact]
    public void Numbered_groups_of_other_sizes_are_a_question_too() =>
        Assert.Contains("--problem koko", Unpaired.Question(Table("koko", 30).Replace("\nh", "\n")));

    [Fact]
    public void Groups_that_differ_a_little_are_a_question_if_the_levels_ran_unevenly_in_them() => Assert.Contains(
        "--problem tehdas",
        Unpaired.Question(Analysed.Lines("tehdas,method,cost", 20, row =>
            $"{(row % 10 < 2 + row / 10 * 6 ? "east,m" + row / 10 + ",12" : "west,m" + row / 10 + ",10")}0{row % 3}")));

    [Fact]
    public void The_answer_keeps_the_columns_that_name_the_problems_already() => Assert.Contains(
        "--problem instance koko ",
        (Paired with { Factors = ["method", "instance"] }).Question(Analysed.Lines("instance,koko,method,seed,cost", 16, row =>
            $"q{row / 8},{row / 4 % 2},m{row / 2 % 2},{row % 2},{500 + row}")));

    [Fact]
    public void Rows_that_nothing_tells_apart_are_a_question()
    {
        const string Twice = "method,seed,cost\na,1,500\nb,1,510\na,1,502";

        Assert.Matches("line 4, column B: .* line 2, column B.* --repeats", Paired.Question(Twice));
        Assert.Equal(3, (Paired with { Repeats = true }).Read(Twice).Runs.Count);
    }

    [Fact]
    public void A_wide_table_is_asked_about_too() => Assert.Contains(
        "--problem tehdas",
        new RunTable(new(), []) { Wide = [] }.Question(Analysed.Lines("seed,tehdas,ACO,VNS", 6, row =>
            $"{row % 3},h{row / 3},{500 + row},{505 - row}")));

    [Fact]
    public void Seeds_within_a_block_are_repeats() =>
        Assert.Equal(24, (Unpaired with { Block = "tehdas" }).Read(Table("tehdas", 30)).Runs.Count);

    [Fact]
    public void Groups_of_one_size_may_be_pooled_without_a_block() =>
        Assert.Equal(24, Unpaired.Read(Table("host", 1)).Runs.Count);

    [Fact]
    public void Other_results_of_the_same_runs_are_no_groups() => Assert.Equal(
        20,
        new RunTable(new() { Response = "time" }, ["method"]).Read(Analysed.Lines("method,iterations,optimal,time", 20, row =>
            $"m{row % 2},{(row % 7 < 2 ? "100,yes,1" : "900,no,9")}{row % 3}")).Runs.Count);

    [Fact]
    public void A_factor_called_dataset_names_the_problems() =>
        Assert.True((Paired with { Factors = ["method", "dataset"] }).Read(Table("dataset", 30)).UsesGaps);

    [Fact]
    public void Problems_are_not_dropped_where_no_gaps_are_taken() => Assert.Equal(
        "tehdas",
        (Paired with { Spec = new() { Gaps = false }, Problem = ["tehdas"] }).Read(Table("tehdas", 30)).BlockName);

    // The last of three groups has values so many times as large.
    private static string Table(string heading, int scale) => Analysed.Lines($"{heading},method,seed,cost", 24, row =>
        $"h{row / 8},m{row % 2},{row / 2 % 4},{(500 + row * row % 11) * (row / 8 == 2 ? scale : 1)}");
}
