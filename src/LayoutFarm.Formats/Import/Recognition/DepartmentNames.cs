using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Recognition;

/// <summary>Finds the department that a cell means, by id or else by name, whatever the letter case and spaces.</summary>
internal sealed class DepartmentNames
{
    private readonly Dictionary<string, (string Id, SheetCell Cell)> _ids = [];

    // A name that two departments share leads to null.
    private readonly Dictionary<string, (string? Id, string Name)> _names = [];

    public void Add(SheetCell id, string? name)
    {
        if (!_ids.TryAdd(Label.Key(id.Text), (id.Text, id)))
        {
            SheetCell first = _ids[Label.Key(id.Text)].Cell;
            throw id.Error($"{id.Quoted} is listed twice: see {first.Place}. Give each department its own name.");
        }

        if (name is not null)
        {
            _names[Label.Key(name)] = (_names.ContainsKey(Label.Key(name)) ? null : id.Text, name);
        }
    }

    public bool Knows(SheetCell cell) => Lookup(cell.Text) is not null;

    public string? Lookup(string text) =>
        Label.Key(text) is var key && _ids.TryGetValue(key, out var known) ? known.Id : _names.GetValueOrDefault(key).Id;

    public string Find(SheetCell cell) => Find(cell.Text, cell);

    /// <summary>The id that <paramref name="text"/> means, which is all or part of what the cell holds.</summary>
    public string Find(string text, SheetCell cell) => Lookup(text) ?? throw cell.Error(
        cell.IsEmpty ? "a department is missing here."
        : cell.Value is DateTime ? $"the spreadsheet has turned this into the date {text}. Format the cell as text and retype it."
        : _names.ContainsKey(Label.Key(text)) ? $"several departments are named \"{text}\". Use their ids."
        : Suggestion.Unknown(text, "a department",
            _ids.Values.Select(known => known.Id).Union(_names.Values.Select(known => known.Name))));
}
