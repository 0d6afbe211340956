using Xunit.v3;

namespace LayoutFarm.Testing;

/// <summary>Keeps a test out of a plain <c>dotnet test</c>. CONTRIBUTING.md says which, and how to run them.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class LongAttribute : Attribute, ITraitAttribute
{
    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new("Category", "Long")];
}
