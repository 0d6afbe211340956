using LayoutFarm.Text;

namespace LayoutFarm.Farm.Cluster;

internal enum LogLevel
{
    Debug,
    Info,
    Warning,
    Error,
}

/// <summary>A line of a node's log. Numbers grow, also from one start of the node to the next.</summary>
internal sealed record LogEntry(long Number, DateTime Time, LogLevel Level, string Source, string Message)
{
    /// <summary>The node that it is about, if any.</summary>
    public string? Node { get; init; }

    public override string ToString() => $"{Time:yyyy-MM-dd'T'HH:mm:ss'Z'} {Keyword.Of(Level),-7} {Source}: {Message}";
}

/// <summary>A node's latest log entries, without its secrets. Any thread may write.</summary>
/// <param name="secrets">Blanked wherever they occur.</param>
/// <param name="print">Gets each entry above the debug level.</param>
internal sealed class NodeLog(IReadOnlyList<string> secrets, Action<LogEntry> print)
{
    /// <summary>The source of changes in membership.</summary>
    public const string Cluster = "cluster";

    private const int Kept = 2_000;
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(30);

    // Apart, so that the many debug lines never push a warning out.
    private readonly Queue<LogEntry> _entries = [];
    private readonly Queue<LogEntry> _debug = [];
    private readonly Dictionary<(LogLevel, string), LogEntry> _latest = [];
    private long _number = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds() * 1000;

    public void Write(LogLevel level, string source, string message, string? node = null)
    {
        message = secrets.Aggregate(message.Trim(), (text, secret) => text.Replace(secret, "***"));
        lock (_entries)
        {
            // A node that waits for something says so once in a while, not at every attempt.
            if (_latest.GetValueOrDefault((level, source)) is { } last && last.Message == message
                && DateTime.UtcNow - last.Time < Quiet)
            {
                return;
            }

            var entry = _latest[(level, source)] = new(++_number, DateTime.UtcNow, level, source, message) { Node = node };
            Queue<LogEntry> kept = level == LogLevel.Debug ? _debug : _entries;
            kept.Enqueue(entry);
            if (kept.Count > Kept)
            {
                kept.Dequeue();
            }

            if (level > LogLevel.Debug)
            {
                print(entry);
            }
        }
    }

    public LogEntry[] Read(long after, LogLevel least, string? source, string? node = null)
    {
        lock (_entries)
        {
            return [.. _entries.Concat(_debug)
                .Where(entry => entry.Number > after && entry.Level >= least)
                .Where(entry => entry.Source == (source ?? entry.Source) && entry.Node == (node ?? entry.Node))
                .OrderBy(entry => entry.Number)];
        }
    }
}
