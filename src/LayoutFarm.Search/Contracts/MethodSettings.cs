using System.Collections.Immutable;
using LayoutFarm.Text;

namespace LayoutFarm.Search.Contracts;

/// <summary>The checked settings of one method.</summary>
internal sealed class MethodSettings
{
    private readonly ImmutableSortedDictionary<string, string> _changed;
    private readonly ImmutableHashSet<string> _given;

    private MethodSettings(ImmutableSortedDictionary<string, string> changed, ImmutableHashSet<string> given) =>
        (_changed, _given) = (changed, given);

    public static MethodSettings Defaults { get; } =
        new(ImmutableSortedDictionary.Create<string, string>(StringComparer.Ordinal), []);

    /// <summary>The settings that differ from their defaults, in name order and in their one spelling.</summary>
    public IReadOnlyDictionary<string, string> Changed => _changed;

    public static MethodSettings Parse(ISearchMethod method, IEnumerable<KeyValuePair<string, string>> given, string place) =>
        given.Aggregate(Defaults, (settings, entry) => settings.With(method, entry.Key, entry.Value, place));

    public MethodSettings With(ISearchMethod method, string name, string text, string place)
    {
        Setting setting = method.Settings.FirstOrDefault(known => known.Name == name) ?? throw new InputException(
            place, Suggestion.Unknown(name, $"a setting of {method.Name}", method.Settings.Select(known => known.Name)));
        string value = setting.Normalise(text)
            ?? throw new InputException(place, $"{name} must be {setting.Allowed}, not \"{text}\".");
        return new(value == setting.Default ? _changed.Remove(name) : _changed.SetItem(name, value), _given.Add(name));
    }

    /// <summary>Whether it was given any value, its default included.</summary>
    public bool IsGiven(string name) => _given.Contains(name);

    /// <summary>The settings under a stated budget, which is spent: every stopping rule is lifted but the user's own.</summary>
    public MethodSettings SpendingBudget(ISearchMethod method) => method.Settings
        .Where(setting => setting.StoppingRule.Count > 0 && !_given.Overlaps(setting.StoppingRule))
        .Aggregate(this, (settings, limit) => settings.With(method, limit.Name, Setting.Unlimited, limit.Name));

    /// <summary>The settings with each lifted stopping rule at its default again.</summary>
    public MethodSettings WithLimits() =>
        new(_changed.RemoveRange(_changed.Where(one => one.Value == Setting.Unlimited).Select(one => one.Key)), _given);

    /// <summary>A setting's value in its one spelling, whether it was given or not.</summary>
    public string TextOf(Setting setting) => _changed.GetValueOrDefault(setting.Name, setting.Default);

    public T Get<T>(Setting<T> setting) => setting.Read(_changed.GetValueOrDefault(setting.Name));

    /// <summary>The value given, or else the one that the setting's word stands for.</summary>
    public T Get<T>(OptionalSetting<T> setting, T otherwise) =>
        _changed.TryGetValue(setting.Name, out string? text) ? setting.Read(text) : otherwise;
}
