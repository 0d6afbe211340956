using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Maintenance;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Numerics;

namespace LayoutFarm.EndToEnd.Tests.Farm.Maintenance;

public sealed class RandomDamageTests
{
    private const int PageBytes = 4096;

    private static readonly Dictionary<string, Sample> Studies = new()
    {
        ["grown"] = Grown(replicates: 3),
        ["plain"] = new("replicates: 4\nmethod: anneal\nbudget: {evaluations: 300}\nsimulate: {samples: 0}", departments: 24),
    };

    private static readonly Lazy<Task<(byte[] File, Dictionary<string, string> Results)>> Sound = new(MakeAsync);

    [Fact]
    public Task At_15_places_damage_is_harmless_or_reported_and_salvage_leads_to_the_same_bytes() => TryAsync(0, 15);

    [Fact, Long]
    public Task At_500_places_damage_is_harmless_or_reported_and_salvage_leads_to_the_same_bytes() => TryAsync(15, 500);

    private static Sample Grown(int replicates) => new($$"""
        replicates: {{replicates}}
        budget: {evaluations: 300}
        factors: {method: [anneal, island-ga]}
        simulate: {samples: 0}
        """);

    private static async Task TryAsync(int firstSeed, int count)
    {
        (byte[] sound, Dictionary<string, string> expected) = await Sound.Value;
        int reported = 0;
        foreach (int seed in Enumerable.Range(firstSeed, count))
        {
            using var folder = new ScratchFolder();
            var journal = new JournalFile(folder.Root);
            File.WriteAllBytes(journal.Path, sound);
            (string mishap, bool certain) = Damage(journal, seed);
            string trial = $"Seed {seed}, {mishap}";
            using var store = new SqliteStore(journal.Path);
            bool verified = StoreCheck.Of(store).Sound;

            string[] given = await ResultsAsync(folder.Root);

            Assert.True(given.Zip(expected.Values).All(one => one.First is null || one.First == one.Second), $"{trial}: wrong.");
            Assert.False(verified && (certain || given.Contains(null)), $"{trial}: verify found nothing.");
            reported += given.Contains(null) ? 1 : 0;
            StoreCopies.Salvage(store, "now");
            Assert.True(StoreCheck.Of(store).Sound, $"{trial}: still damaged.");
            await using LocalFarm farm = await OpenStore.OpenAsync(folder.Root);
            foreach ((string id, Sample study) in Studies)
            {
                await farm.FinishAsync(id, study.Bundle);
                Assert.True(expected[id] == Contents(await farm.Client.ResultsAsync(id, Patience.Token)), $"{trial}: differs.");
            }
        }

        TestContext.Current.TestOutputHelper.WriteLine($"{reported} of {count} were reported, and the rest were right.");
        Assert.InRange(reported, count / 4, count - 1);
    }

    /// <summary>What it did, and whether that has certainly changed a record.</summary>
    private static (string, bool) Damage(JournalFile journal, int seed)
    {
        var rng = Rng.For(seed, "damage");
        string row = $"ordering = (SELECT ordering FROM journal ORDER BY ordering LIMIT 1 OFFSET {rng.Next() >> 40} % "
            + "(SELECT count(*) FROM journal))";
        byte[] file = File.ReadAllBytes(journal.Path);
        int place = rng.Below(file.Length);
        switch (seed % 5)
        {
            case 0:
                journal.Execute($"DELETE FROM journal WHERE {row}");
                return ("a deleted row", true);
            case 1:
                byte[] message = (byte[])journal.Execute($"SELECT message FROM journal WHERE {row}");
                message[rng.Below(message.Length)] ^= (byte)(1 << rng.Below(8));
                journal.Execute($"UPDATE journal SET message = @bytes WHERE {row}", message);
                return ("a bit of a record", true);
            case 2:
                Array.Clear(file, place / PageBytes * PageBytes, PageBytes);
                File.WriteAllBytes(journal.Path, file);
                return ($"page {place / PageBytes + 1}", false);
            default:
                // Most of the file is empty, so this takes the next byte that is in use.
                place = Array.FindIndex(file, place, value => value != 0) is >= 0 and var used ? used : place;
                file[place] ^= (byte)(1 << rng.Below(8));
                File.WriteAllBytes(journal.Path, file);
                return ($"a bit of byte {place}", false);
        }
    }

    /// <summary>Those of each study, or null where the user is told of damage.</summary>
    private static async Task<string[]> ResultsAsync(string folder)
    {
        LocalFarm farm = null;
        List<string> given = [];
        foreach (string id in Studies.Keys)
        {
            try
            {
                farm ??= await OpenStore.OpenAsync(folder, worker: false);
                RenderedResults results = await farm.Client.ResultsAsync(id, Patience.Token);
                given.Add(results.Damage is null ? Contents(results) : null);
            }
            catch (Exception refusal) when (refusal is FarmException or InputException && refusal.Message.Contains("damage"))
            {
                given.Add(null);
            }
        }

        await (farm?.DisposeAsync() ?? default);
        return [.. given];
    }

    private static string Contents(RenderedResults results) =>
        Repeatable.Text(results.Files.Select(file => (file.Path, file.Content)));

    private static async Task<(byte[], Dictionary<string, string>)> MakeAsync()
    {
        using var folder = new ScratchFolder();
        Dictionary<string, string> results = [];
        await using (LocalFarm farm = await OpenStore.OpenAsync(folder.Root))
        {
            await farm.FinishAsync("grown", Grown(replicates: 2).Bundle);
            foreach ((string id, Sample study) in Studies)
            {
                await farm.FinishAsync(id, study.Bundle);
                results[id] = Contents(await farm.Client.ResultsAsync(id, Patience.Token));
            }
        }

        return (File.ReadAllBytes(folder[LocalFarm.JournalFile]), results);
    }
}
