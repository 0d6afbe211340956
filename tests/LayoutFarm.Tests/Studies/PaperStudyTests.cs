using LayoutFarm.Formats.Studies;

namespace LayoutFarm.Tests.Studies;

public class PaperStudyTests
{
    [Theory]
    [InlineData("chen-sha-models", 6)]
    [InlineData("chen-sha-nugent", 5)]
    [InlineData("chen-sha-weights", 11)]
    [InlineData("oroojlooyjadid-firouz", 20)]
    [InlineData("records", 4)]
    [InlineData("sanli-eldemir-ab20", 6)]
    [InlineData("sanli-eldemir-bands", 6)]
    [InlineData("sanli-eldemir-sites", 6)]
    [InlineData("wang-hu-ku-sites", 5)]
    public void Every_cell_of_an_example_can_run_on_the_benchmark_problems(string name, int cells)
    {
        // The script that fetches the problems puts the standard copies beside the papers' own.
        string instances = Repository.Shared("instances");
        using var folder = new ScratchFolder();
        Directory.CreateDirectory(folder["qaplib"]);
        foreach ((string from, string to) in ((string, string)[])[("", ""), ("public", ""), ("qaplib", "qaplib")])
        {
            foreach (string file in Directory.GetFiles(Path.Combine(instances, from)))
            {
                File.Copy(file, folder[Path.Combine(to, Path.GetFileName(file))]);
            }
        }

        Assert.Equal(
            cells, StudyFile.Read(StudyFile.Load(Repository.File($"examples/papers/{name}.yaml"), folder.Root)).Cells.Count);
    }

    [Theory]
    [InlineData("factorial-ga", 30)]
    [InlineData("hybrid-ga", 5)]
    public void The_experiment_of_OroojlooyJadid_and_Firouz_runs_their_own_algorithm(string name, int cells) => Assert.Equal(
        Enumerable.Repeat("island-ga", cells),
        StudyFile.Read(StudyFile.Load(Repository.File($"examples/expansion/{name}.yaml"), null))
            .Cells.Select(cell => cell.Recipe.Method.Name));
}
