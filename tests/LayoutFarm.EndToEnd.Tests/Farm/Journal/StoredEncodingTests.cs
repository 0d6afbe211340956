using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Studies;

namespace LayoutFarm.EndToEnd.Tests.Farm.Journal;

/// <summary>The fixture has a study and its problem in Windows-1252, and the journal and runs that its release gave.</summary>
public sealed class StoredEncodingTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_study_stored_in_a_code_page_gives_its_results_and_keeps_its_runs_when_it_grows()
    {
        File.Copy(Fixture(LocalFarm.JournalFile), _folder[LocalFarm.JournalFile]);
        File.Copy(Fixture("plant.yaml"), _folder["plant.yaml"]);
        var western = new Recoding(FlagText.CodePage("windows-1252", "--encoding"));
        string more = File.ReadAllText(Fixture("study.yaml"), western.Encoding)
            .Replace("replicates: 2", "replicates: 3\nsettings: {restarts: 1}");
        File.WriteAllText(_folder["study.yaml"], more, western.Encoding);
        await using LocalFarm farm = await OpenStore.OpenAsync(_folder.Root);

        Assert.Equal(File.ReadAllText(Fixture("runs.csv")), await farm.Client.RunsAsync(LocalFarm.Study));

        StudyStatus grown = await farm.FinishAsync(LocalFarm.Study, StudyFile.Load(_folder["study.yaml"], recoding: western));

        Assert.Equal(new RunCounts(Total: 6, Done: 6, Reused: 4), grown.Runs);
    }

    // The fixture's runs stopped by their own rule, after 4 and 7 of their 500 evaluations.
    [Fact]
    public async Task Submitted_again_a_study_whose_runs_stopped_short_spends_its_budget_and_keeps_the_earlier_runs()
    {
        File.Copy(Fixture(LocalFarm.JournalFile), _folder[LocalFarm.JournalFile]);
        var western = new Recoding(FlagText.CodePage("windows-1252", "--encoding"));
        await using LocalFarm farm = await OpenStore.OpenAsync(_folder.Root);

        await farm.FinishAsync(LocalFarm.Study, StudyFile.Load(Fixture("study.yaml"), recoding: western));

        Assert.Equal(4, (await farm.Client.RunsAsync(LocalFarm.Study)).Split(",500,feasible").Length - 1);
        Assert.Equal(File.ReadAllText(Fixture("runs.csv")), await farm.Client.RunsAsync(LocalFarm.Study, earlier: 1));
    }

    [Fact, Long]
    public async Task Submitted_with_its_encoding_it_has_the_id_that_its_release_gave_it()
    {
        using var cluster = new TestCluster();
        cluster.Coordinator();
        await cluster.UntilAsync(_ => true);

        cluster.Run("submit", Fixture("study.yaml")).Refused("study.yaml, line 1", "--encoding NAME");

        string id = cluster.Run("submit", Fixture("study.yaml"), "--encoding", "windows-1252").Succeeded().Output.Trim();

        Assert.Equal("gr-e-405791e6", id);
    }

    private static string Fixture(string name) => OpenStore.Fixture($"encodings-7b40b98/{name}");
}
