using LayoutFarm.Formats.Results;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Formats.Tables.Workbooks;
using LayoutFarm.Studies.Analysis;

namespace LayoutFarm.Tests.Formats.Results;

public class RunSheetTests
{
    private static readonly RunTable Wide = new(new(), []) { Wide = [] };

    private readonly StoredSheet _stored = new("runs.xlsx", "Runs", 0)
    {
        [0, 0] = "problem",
        [0, 1] = "ACO",
        [0, 2] = "VNS",
        [1, 0] = "q1",
        [1, 1] = 400.0,
        [1, 2] = 410.0,
        [2, 0] = "q2",
        [2, 1] = 520.0,
        [2, 2] = 500.0,
    };

    [Fact]
    public void A_hidden_row_is_a_question_whose_answers_work()
    {
        _stored.HiddenRows.Add(2);

        Assert.Matches("cell A3: .* --hidden-rows keep .* --hidden-rows skip", Question());
        Assert.Equal(4, Read(Wide with { Hidden = HiddenRows.Keep }).Runs.Count);
        Assert.Equal([400.0, 410.0], Read(Wide with { Hidden = HiddenRows.Skip }).Runs.Select(run => run.Value));
    }

    [Fact]
    public void A_hidden_method_is_a_question()
    {
        _stored.HiddenColumns.Add((2, 2));

        Assert.Contains("cell C1: the column \"VNS\" is hidden. Name the methods", Question());
    }

    [Theory]
    [InlineData(2, 1)]
    [InlineData(1, 2)]
    public void A_result_that_is_merged_over_several_runs_is_refused(int lastRow, int lastColumn)
    {
        _stored.Merges.Add(new(1, 1, lastRow, lastColumn));

        Assert.Contains("cell B2: \"400\" is merged over several runs", Question());
    }

    private Experiment Read(RunTable named) =>
        named.Read([new Sheet("runs.xlsx", _stored.Name, _stored.Rows) { Stored = _stored }], new ReadingNotes());

    private string Question() => Assert.Throws<InputException>(() => Read(Wide)).Message;
}
