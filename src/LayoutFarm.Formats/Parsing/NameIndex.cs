namespace LayoutFarm.Formats.Parsing;

/// <summary>
/// Matches names as people type them to ids: in any letter case, with stray spaces, or as 7.0 for 7. An exact match comes first,
/// and then the same text in another Unicode form.
/// </summary>
internal sealed class NameIndex
{
    private readonly HashSet<string> _ids = [];
    private readonly Dictionary<string, List<string>> _composed = [];
    private readonly Dictionary<string, List<string>> _loose = [];

    public NameIndex(params IEnumerable<string> ids)
    {
        foreach (string id in ids)
        {
            Add(id);
        }
    }

    public int Count => _ids.Count;

    /// <summary>What two spellings of one name have in common.</summary>
    public static string Loose(string name) => Label.Key(Label.Tidy(name) ?? "");

    public void Add(string id)
    {
        if (_ids.Add(id))
        {
            Enter(_composed, Label.Composed(id), id);
            Enter(_loose, Loose(id), id);
        }
    }

    /// <summary>The ids that are this very text, in whichever Unicode form.</summary>
    public IReadOnlyList<string> Exact(string name) =>
        _ids.Contains(name) ? [name] : _composed.GetValueOrDefault(Label.Composed(name)) ?? [];

    /// <summary>The ids that the name may mean: the exact ones if there are any, and else all that are spelt alike.</summary>
    public IReadOnlyList<string> Matches(string name) =>
        Exact(name) is [_, ..] exact ? exact : _loose.GetValueOrDefault(Loose(name)) ?? [];

    public bool Knows(string name) => _ids.Contains(name) || _loose.ContainsKey(Loose(name));

    /// <summary>The id that the name means; the name itself where it matches none, or several.</summary>
    public string Resolve(string name) => Matches(name) is [var only] ? only : name;

    private static void Enter(Dictionary<string, List<string>> index, string key, string id)
    {
        if (!index.TryAdd(key, [id]))
        {
            index[key].Add(id);
        }
    }
}
