using System.Globalization;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Coordination;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Scheduling;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary>What <c>top</c> draws. Each row is one line, with what matters least at its end.</summary>
/// <param name="farm">What to draw.</param>
/// <param name="screen">The room for it; null for all that it needs.</param>
/// <param name="page">Which of the workers to show, where they do not all fit.</param>
internal sealed class TopScreen(FarmStatus farm, (int Columns, int Lines)? screen, int page = 0)
{
    /// <summary>A blank line, a header, and a last line for what is left out.</summary>
    private const int LinesAroundTable = 3;

    // The columns that a worker's name may take in 80, so that what it runs can still be read.
    private const int NameColumns = 14;
    private const int NarrowScreen = 80;

    private readonly List<string> _lines = [];

    private int Room => screen is var (_, lines) ? lines - _lines.Count - LinesAroundTable : int.MaxValue;

    public List<string> Lines()
    {
        _lines.Add($"{Figure.Count(farm.Workers.Count, "worker")}, {farm.Workers.Sum(worker => worker.Busy)} of "
            + $"{Figure.Count(farm.Workers.Sum(worker => worker.Threads), "thread")} busy, "
            + $"{StudyStatusText.Rate(farm.Studies.Sum(study => study.RunsPerSecond))} runs/s"
            + (farm.Counters.WorkersLost > 0 ? $", {Figure.Count(farm.Counters.WorkersLost, "worker")} lost" : "")
            + (farm.Counters.Evictions > 0 ? $", {Figure.Count(farm.Counters.Evictions, "eviction")}" : ""));
        _lines.AddRange(farm.Trouble is null ? [] : [Terminal.Safe(StudyStatusText.Trouble(farm.Trouble))]);
        AddStudies();
        AddWorkers();
        AddRings();

        // A terminal that does not know its size has no columns.
        return screen is ( > 0 and var columns, _)
            ? [.. _lines.Select(line => line.Length > columns ? $"{line[..(columns - 1)]}…" : line)]
            : _lines;
    }

    private static string Running(WorkerStatus worker) => worker switch
    {
        { Silent: true } => "silent",
        { Running: [var oldest, ..] } => $"{Figure.Duration(oldest.Seconds)} {oldest.Study}"
            + $" #{oldest.Replicate} {oldest.Method}{(worker.Running.Count > 1 ? $", and {worker.Running.Count - 1} more" : "")}",
        { ShunnedBy: [var study, ..] } => $"shunned by {study}: {worker.LastFailure}",
        _ => "",
    };

    private static string[] Row(StudyStatus study, RunningRing ring) =>
    [
        study.Id, ring.Method, Figure.Whole(ring.Replicate), Figure.Whole(ring.Epoch), $"{(int)(100 * ring.Progress)}%",
        Hundredths(ring.Islands.Average(island => island.Diversity)),
        string.Join('+', ring.Islands.Select(island => island.Node).Distinct()),
        string.Join("  ", ring.Islands.Select(island => island.Best is { } best ? Figure.Of(best) : "-")),
    ];

    private static string Hundredths(double? value) => value?.ToString("0.00", CultureInfo.InvariantCulture) ?? "";

    private string[] Row(WorkerStatus worker) =>
    [
        Name(worker.Node), Figure.Whole(worker.Threads), Figure.Whole(worker.Busy), Figure.Whole(worker.Runs),
        worker.Failures > 0 ? Figure.Whole(worker.Failures) : "", Figure.Bytes(worker.MemoryBytes), Hundredths(worker.Pace),
        Running(worker),
    ];

    /// <summary>Names often differ only at their ends, so the middle goes.</summary>
    private string Name(string node)
    {
        int most = screen is var (columns, _) ? NameColumns + Math.Max(0, columns - NarrowScreen) / 2 : int.MaxValue;
        return node.Length <= most ? node : $"{node[..((most - 1) / 2)]}…{node[^(most / 2)..]}";
    }

    private void AddStudies()
    {
        StudyStatus[] all = [.. farm.Studies.Reverse().OrderBy(study => study.State)];
        int active = all.Count(study => study.State is StudyState.Running or StudyState.Paused);
        int spare = Room - LinesAroundTable - farm.Workers.Count - all.Sum(study => study.Rings.Count + 1);
        StudyStatus[] shown = [.. all.Take(Math.Max(Math.Clamp(active, 1, Math.Max(1, Room / 4)), spare / 2))];
        Add(StudyStatusText.Table(shown, narrow: screen is not null), shown.Length, all.Length);
    }

    private void AddWorkers()
    {
        // Among names that differ in a last number, the shorter has the lower.
        WorkerStatus[] all = [.. farm.Workers.OrderBy(worker => worker is { Silent: false, Failures: 0 })
            .ThenBy(worker => worker.Node.TrimEnd([.. "0123456789"]), StringComparer.Ordinal)
            .ThenBy(worker => worker.Node.Length)];
        int rows = Math.Max(1, Room);
        int first = all.Length > rows ? page % ((all.Length - 1) / rows + 1) * rows : 0;
        WorkerStatus[] shown = [.. all.Skip(first).Take(rows)];
        string[] headers = ["node", ">threads", ">busy", ">runs", ">failed", ">memory", ">pace", "running"];
        Add(Terminal.Lines(headers, shown.Select(Row)), shown.Length, all.Length, "; space shows the next");
    }

    private void AddRings()
    {
        string[][] all = [.. farm.Studies.SelectMany(study => study.Rings, Row)];
        string[][] shown = [.. all.Take(Room)];
        string[] headers = ["study", "method", ">replicate", ">epoch", ">done", ">diversity", "nodes", "best of each island"];
        Add(Terminal.Lines(headers, shown), shown.Length, all.Length);
    }

    private void Add(IEnumerable<string> table, int shown, int all, string hint = "")
    {
        if (shown > 0)
        {
            _lines.AddRange(["", .. table]);
            _lines.AddRange(shown < all ? [$"and {all - shown} more{hint}"] : []);
        }
    }
}
