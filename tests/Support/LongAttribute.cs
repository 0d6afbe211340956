using Xunit.v3;

namespace LayoutFarm.Testing;

/// <summary>Marks a test that waits for real timeouts, or repeats a trial many times.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class LongAttribute : Attribute, ITraitAttribute
{
    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() => [new("Category", "Long")];
}
