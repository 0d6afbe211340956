namespace LayoutFarm.Formats.Parsing;

/// <summary>Matches names as people type them to ids: in any letter case, with stray spaces, or as 7.0 for 7.</summary>
internal sealed class NameIndex
{
    private readonly HashSet<string> _ids;
    private readonly ILookup<string, string> _loose;

    public NameIndex(IEnumerable<string> ids)
    {
        _ids = [.. ids];
        _loose = _ids.ToLookup(Loose);
    }

    /// <summary>The id that the name means; the name itself where it matches none, or several.</summary>
    public string Resolve(string name) => !_ids.Contains(name) && _loose[Loose(name)].ToArray() is [var only] ? only : name;

    /// <summary>What two spellings of one name have in common.</summary>
    public static string Loose(string name) => Label.Key(Label.Tidy(name) ?? "");
}
