using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;
using Microsoft.Data.Sqlite;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>Looks into a local run's journal from outside, as a user could.</summary>
internal sealed class JournalFile(string folder)
{
    /// <summary>Every stored run, as often as it was stored.</summary>
    public RunRecord[] Runs =>
        [.. Read("SELECT manifest, message FROM journal").OfType<RunsStored>().SelectMany(stored => stored.Runs)];

    public Checkpoint[] Checkpoints =>
    [
        .. Read("SELECT manifest, message FROM journal UNION ALL SELECT manifest, snapshot FROM snapshot")
            .SelectMany(record => (record as CheckpointSnapshot)?.Checkpoints ?? new[] { record }.OfType<CheckpointSaved>())
            .Select(saved => saved.Checkpoint),
    ];

    private List<object> Read(string query)
    {
        List<object> records = [];
        try
        {
            using var connection =
                new SqliteConnection($"Data Source={Path.Combine(folder, LocalFarm.JournalFile)};Mode=ReadOnly;Pooling=false");
            connection.Open();
            using var command = new SqliteCommand(query, connection);
            using SqliteDataReader rows = command.ExecuteReader();
            while (rows.Read())
            {
                records.Add(FarmSerializer.Read((byte[])rows[1], rows.GetString(0)));
            }
        }
        catch (SqliteException)
        {
            // The run has not made its tables yet.
        }

        return records;
    }
}
