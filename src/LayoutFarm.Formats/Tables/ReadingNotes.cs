namespace LayoutFarm.Formats.Tables;

/// <summary>What a reader tells the user, so that nothing is guessed or left out in silence.</summary>
internal sealed class ReadingNotes
{
    private readonly List<string> _understood = [];
    private readonly List<string> _assumed = [];
    private readonly List<string> _skipped = [];

    public IEnumerable<string> Understood => _understood;

    public IEnumerable<string> Assumed => _assumed.Distinct();

    public IEnumerable<string> Skipped => _skipped.Distinct();

    /// <summary>All the notes under their three headings.</summary>
    public IEnumerable<string> Lines() => new[] { ("Understood", Understood), ("Assumed", Assumed), ("Skipped", Skipped) }
        .SelectMany(part => part.Item2.Any() ? part.Item2.Select(note => $"  {note}").Prepend($"{part.Item1}:") : []);

    public void Understand(string place, string what) => _understood.Add($"{place}: {what}");

    public void Assume(string place, string what) => _assumed.Add($"{place}: {what}");

    public void Skip(string place, string what) => _skipped.Add($"{place}: {what}");

    /// <summary>One note for many cells that were left out for the same reason.</summary>
    public void Skip(IReadOnlyList<SheetCell> cells, string why) => _skipped.AddRange(Together(cells, why));

    public void Assume(IReadOnlyList<SheetCell> cells, string what) => _assumed.AddRange(Together(cells, what));

    private static string[] Together(IReadOnlyList<SheetCell> cells, string words) => cells is [var first, ..]
        ? [$"{first.Place}: {first.Quoted}{(cells.Count > 1 ? $" and {cells.Count - 1} more" : "")}, {words}"]
        : [];
}
