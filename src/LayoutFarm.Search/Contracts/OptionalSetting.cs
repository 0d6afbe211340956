namespace LayoutFarm.Search.Contracts;

/// <summary>A setting whose default is a word, such as <c>auto</c>, because the value depends on the problem.</summary>
internal sealed class OptionalSetting<T>(Setting<T> given, string word)
    : Setting(given.Name, word, $"{word} or {given.Allowed}", given.Summary)
{
    public override string? Normalise(string text) =>
        text.Trim().Equals(Default, StringComparison.OrdinalIgnoreCase) ? Default : given.Normalise(text);

    public T Read(string text) => given.Read(text);
}
