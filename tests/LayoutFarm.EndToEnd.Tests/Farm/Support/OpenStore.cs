using System.Text;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Workers;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>Asks a farm in this process what a user would.</summary>
internal static class OpenStore
{
    public static string Fixture(string name) => Repository.File($"tests/LayoutFarm.EndToEnd.Tests/Farm/Fixtures/{name}");

    public static async Task<LocalFarm> OpenAsync(string folder, bool worker = true)
    {
        LocalFarm farm = await LocalFarm.OpenAsync(folder, CheckpointCadence.DefaultInterval);
        _ = worker ? farm.AddWorker(new WorkerOptions("worker", 1)) : null;
        return farm;
    }

    public static async Task<StudyStatus> FinishAsync(this LocalFarm farm, string id, StudyBundle? submitted = null)
    {
        await (submitted is null ? Task.CompletedTask : farm.Client.SubmitAsync(submitted, id, Patience.Token));
        StudyStatus study = await Patience.UntilAsync(
            () => farm.Client.StudyAsync(id, Patience.Token), study => study.State != StudyState.Running, pause: 5);
        Assert.True(study.State == StudyState.Finished, study.Cause);
        return study;
    }

    public static async Task<string> RunsAsync(this IFarm farm, string id, int? earlier = null) =>
        (await farm.ResultsAsync(id, Patience.Token, earlier)).Text("runs.csv");

    public static string Text(this RenderedResults results, string path) =>
        Encoding.UTF8.GetString(results.Files.Single(file => file.Path == path).Content);
}
