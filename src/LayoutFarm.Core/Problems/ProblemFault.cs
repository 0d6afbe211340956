namespace LayoutFarm;

/// <summary>Something that makes a problem unusable.</summary>
/// <param name="Path">The keys that lead to it in a problem file, such as <c>flows[3].to</c>.</param>
/// <param name="Cause">A sentence that says what is wrong.</param>
internal sealed record ProblemFault(string Path, string Cause);
