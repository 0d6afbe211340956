using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Farm.Transport;
using Microsoft.Data.Sqlite;

namespace LayoutFarm.EndToEnd.Tests.Farm.Support;

/// <summary>Looks into the SQLite journal of a folder from outside, or meddles with it, as a user could.</summary>
internal sealed class JournalFile(string folder)
{
    public string Path { get; } = System.IO.Path.Combine(folder, LocalFarm.JournalFile);

    /// <summary>Every stored run, as often as it was stored.</summary>
    public RunRecord[] Runs => [.. Records().OfType<RunsStored>().SelectMany(stored => stored.Runs)];

    public Checkpoint[] Checkpoints =>
    [
        .. Records()
            .SelectMany(record => (record as CheckpointSnapshot)?.Checkpoints ?? new[] { record }.OfType<CheckpointSaved>())
            .Select(saved => saved.Checkpoint),
    ];

    /// <summary>Of the file and its write-ahead log.</summary>
    public long Bytes => new DirectoryInfo(folder).GetFiles($"{LocalFarm.JournalFile}*").Sum(file => file.Length);

    public List<object> Records(string writers = "%") =>
        Read($"SELECT manifest, message FROM journal WHERE persistence_id LIKE '{writers}' ORDER BY ordering");

    /// <summary>Changes the journal as a coordinator would, while none runs.</summary>
    public void Write(Action<JournalTable> write)
    {
        using SqliteConnection connection = Open();
        write(new JournalTable(connection));
    }

    public SqliteConnection Open()
    {
        var connection = new SqliteConnection($"Data Source={Path};Mode=ReadWrite;Pooling=false");
        connection.Open();
        return connection;
    }

    /// <summary>Runs SQL in which <c>@bytes</c> stands for the bytes, and returns its first value.</summary>
    public object Execute(string sql, byte[] bytes = null)
    {
        using SqliteConnection connection = Open();
        using var command = new SqliteCommand(sql, connection);
        command.Parameters.AddWithValue("bytes", bytes ?? []);
        return command.ExecuteScalar();
    }

    private List<object> Read(string query)
    {
        List<object> records = [];
        var joiner = new ChunkJoiner();
        try
        {
            using var connection = new SqliteConnection($"Data Source={Path};Mode=ReadOnly;Pooling=false");
            connection.Open();
            using var command = new SqliteCommand(query, connection);
            using SqliteDataReader rows = command.ExecuteReader();
            while (rows.Read())
            {
                object row = FarmSerializer.Read((byte[])rows[1], rows.IsDBNull(0) ? "" : rows.GetString(0));
                records.Add(row is Chunk chunk ? joiner.Add(chunk.Manifest, chunk) : row);
            }
        }
        catch (SqliteException)
        {
            // The run has not made its tables yet.
        }

        return [.. records.OfType<object>()];
    }
}
