namespace LayoutFarm.Studies.Presentation;

/// <summary>A table of findings.</summary>
/// <param name="Key">Its key in JSON and the name of its files; unique in a study.</param>
/// <param name="Title">Its caption.</param>
/// <param name="Columns">What each row holds.</param>
/// <param name="Rows">Strings, booleans, ints, longs and doubles; null where a value does not exist.</param>
internal sealed record FindingsTable(
    string Key, string Title, IReadOnlyList<Column> Columns, IReadOnlyList<IReadOnlyList<object?>> Rows)
{
    /// <summary>Whether the report folds it away and the terminal leaves it out.</summary>
    public bool Detail { get; init; }

    /// <summary>False if it holds times. It is then left out of <c>analysis.json</c>, which is the same on any machine.</summary>
    public bool Repeats { get; init; } = true;

    /// <summary>The figures that are the best of their rows.</summary>
    public IReadOnlySet<(int Row, int Column)> Bold { get; init; } = new HashSet<(int, int)>();
}

/// <summary>A column with its key in JSON and CSV, and its heading for people.</summary>
internal sealed record Column(string Key, string Heading, bool IsPValue = false)
{
    /// <summary>The decimals that people see, where the usual six digits would be false precision.</summary>
    public int? Decimals { get; init; }

    /// <summary>Whether only JSON and CSV have it, because it would tell people nothing.</summary>
    public bool Hidden { get; init; }

    /// <summary>A heading above several neighbours.</summary>
    public string? Group { get; init; }

    /// <summary>Whether its figures are as large as their row makes them, so that each row has its own decimals.</summary>
    public bool InUnitsOfRow { get; init; }

    /// <inheritdoc cref="FindingsTable.Repeats"/>
    public bool Repeats { get; init; } = true;

    public static implicit operator Column(string key) => new(key, key);

    public static Column P(string key = "p", string heading = "p") => new(key, heading, IsPValue: true);
}
