using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Drafting;

/// <summary>Finds the department that a text means, by id or by name: exactly, or else whatever the case and spaces.</summary>
internal sealed class DepartmentNames(Roster roster, ReadingNotes notes)
{
    private readonly OrderedDictionary<string, string> _places = [];
    private readonly NameIndex _ids = new();
    private readonly NameIndex _names = new();

    // A name that two departments share leads to null.
    private readonly Dictionary<string, string?> _owners = [];

    /// <summary>In the order in which they were added.</summary>
    public IReadOnlyList<string> Ids => _places.Keys;

    public void Add(string id, string? name, string place)
    {
        if (_ids.Matches(id) is [var twin, ..])
        {
            RequireDifferent(id, twin, place);
        }

        Enter(id, name, place);
    }

    /// <summary>Enters an id that is known to be new, such as one of a problem file.</summary>
    public void Enter(string id, string? name, string place)
    {
        _places.Add(id, place);
        _ids.Add(id);
        if (name is not null)
        {
            AddName(id, name);
        }
    }

    /// <summary>Enters one more text that means a department.</summary>
    public void AddName(string id, string name)
    {
        _names.Add(name);
        _owners[name] = _owners.GetValueOrDefault(name, id) == id ? id : null;
    }

    public int Rank(string id) => _places.IndexOf(id);

    public string PlaceOf(string id) => _places[id];

    public bool Knows(SheetCell cell) => Lookup(cell.Text) is not null;

    public string? Lookup(string text) =>
        _ids.Exact(text) is [var id, ..] ? id
        : _names.Exact(text) is [var name] ? _owners[name]
        : _ids.Matches(text) is [_, ..] ids ? (ids is [var only] ? only : null)
        : _names.Matches(text) is [var alike] ? _owners[alike]
        : null;

    public string Find(SheetCell cell) => Find(cell.Text, cell);

    /// <summary>The id that <paramref name="text"/> means, which is all or part of what the cell holds.</summary>
    public string Find(string text, SheetCell cell) => Lookup(text) ?? throw cell.Error(
        cell.IsEmpty ? "a department is missing here."
        : cell.Value is DateTime ? $"the spreadsheet has turned this into the date {text}. Format the cell as text and retype it."
        : WhyUnknown(text));

    public string WhyUnknown(string text) =>
        _ids.Matches(text) is [var first, var second, ..]
            ? $"\"{text}\" could be \"{first}\" or \"{second}\". Spell it as one of them."
        : _names.Knows(text) ? $"several departments are named \"{text}\". Use their ids."
        : Suggestion.Unknown(text, "a department", _places.Keys.Union(_owners.Keys));

    // "Paint" after "paint" is a slip, unless the other tables tell them apart too. "CO AT" after "COAT" is less likely one.
    private void RequireDifferent(string id, string twin, string place)
    {
        bool bySpaces = id.Count(' ') != twin.Count(' ');
        bool bothUsed = roster.IsMentionedExactly(id) && roster.IsMentionedExactly(twin);
        if (_ids.Exact(id) is not [] || !(bySpaces || bothUsed))
        {
            throw new InputException(place, $"\"{id}\" is listed twice: see {_places[twin]}. Give each department its own name.");
        }

        notes.Assume(place, $"\"{id}\" and \"{twin}\" are two departments.");
    }
}
