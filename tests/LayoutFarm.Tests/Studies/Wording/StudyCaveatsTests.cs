using LayoutFarm.Studies;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Wording;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Wording;

public sealed class StudyCaveatsTests
{
    private const string Start = "problem: plant.json\nprograms: {mine: {command: [x], settings: {rate: 1}}}\n";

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
