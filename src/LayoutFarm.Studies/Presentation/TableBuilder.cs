using System.Collections;

namespace LayoutFarm.Studies.Presentation;

/// <summary>Builds a table column by column, so that each heading stands beside what fills it.</summary>
internal sealed class TableBuilder<T>(IEnumerable<T> items) : IEnumerable
{
    private readonly List<(Column Column, Func<T, object?> Value)> _columns = [];

    /// <summary>The columns so far.</summary>
    public int Count => _columns.Count;

    public void Add(Column column, Func<T, object?> value, bool present = true)
    {
        if (present)
        {
            _columns.Add((column, value));
        }
    }

    public FindingsTable Build(string key, string title, bool detail = false) => new(key, title,
        [.. _columns.Select(column => column.Column)],
        [.. items.Select(item => _columns.Select(column => column.Value(item)).ToArray())])
    {
        Detail = detail,
    };

    // Only for the sake of the collection initialiser.
    IEnumerator IEnumerable.GetEnumerator() => _columns.GetEnumerator();
}
