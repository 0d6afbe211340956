using LayoutFarm.Studies;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Wording;

public sealed class StudyCaveatsTests
{
    private const string Start = "problem: plant.json\nprograms: {mine: {command: [x], settings: {rate: 1}}}\n";

    [Fact]
    public void A_program_that_gives_grids_is_said_to_escape_the_shape_limits()
    {
        StudyResults results = Run("factors: {method: [auto, mine]}");
        Layout grid = LocalStudy.Run(LocalStudy.Read("problem: plant.json\nmethod: spiral\nreplicates: 1")).Best[0].Layout;

        Assert.Null(StudyCaveats.ShapeLimits(results));
        Assert.Equal(
            "The grid layouts of mine do not honour the shape limits that bind auto.",
            StudyCaveats.ShapeLimits(results with { Best = [new(results.Runs[^1], grid)] }));
    }

    [Theory]
    [InlineData("factors: {method: [auto, mine], rate: [1, 2]}", "the same runs, as are these: auto, rate=1; auto, rate=2.")]
    [InlineData("method: mine\nanalysis: {response: cots}", "\"cots\" is not a response of these runs.")]
    public void What_the_study_cannot_have_meant_is_pointed_out(string study, string caveat) =>
        Assert.Contains(caveat, string.Join(' ', StudyCaveats.Of(Run(study))));

    [Fact]
    public void Failed_runs_of_every_cell_have_their_cause_in_a_table()
    {
        var findings = Findings.Of(
            LocalStudy.Run(LocalStudy.Read(Start + "method: mine\nfactors: {rate: [1, 2, 3, 4, 5]}"), (_, _) => double.NaN));

        Assert.Equal(5, findings.Sections.Single(section => section.Key == "failures").Tables[0].Rows.Count);
    }

    private static StudyResults Run(string study) => LocalStudy.Run(LocalStudy.Read(Start + study), (_, run) => run.Replicate);
}
