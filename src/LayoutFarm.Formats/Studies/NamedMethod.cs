using LayoutFarm.Formats.Documents;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Formats.Studies;

/// <summary>A method with settings of its own, which a study's <c>methods</c> gives a name and may use as one level.</summary>
internal sealed record NamedMethod(string Name, ISearchMethod Method, IReadOnlyList<FactorLevel> Settings)
{
    public const string Key = "methods";

    /// <summary>By their names, in any letter case.</summary>
    public static Dictionary<string, NamedMethod> Read(DocumentNode root, IReadOnlyList<ISearchMethod> catalog)
    {
        var named = new Dictionary<string, NamedMethod>(StringComparer.OrdinalIgnoreCase);
        foreach ((DocumentNode key, DocumentNode value) in root.Optional(Key)?.Entries() ?? [])
        {
            string name = key.Text();
            DocumentNode given = value.Only("a named method", Factor.Method, "settings").Required(Factor.Method);
            ISearchMethod method = MethodCatalog.Find(given.Text().ToLowerInvariant(), given.Place, catalog);
            string[] known = [.. method.Settings.Select(setting => setting.Name)];
            DocumentNode? settings = value.Optional("settings")?.Only($"the settings of {method.Name}", known);
            FactorLevel[] levels =
                [.. (settings?.Entries() ?? []).Select(one => new FactorLevel(one.Key.Choice("a setting", known), one.Value))];
            if (name is "" || catalog.Any(other => other.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                || !named.TryAdd(name, new(name, method, levels)))
            {
                throw key.Error($"there is a method called \"{name}\" already. Choose another name.");
            }
        }

        return named;
    }
}
