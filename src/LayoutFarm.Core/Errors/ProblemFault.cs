namespace LayoutFarm.Errors;

/// <summary>Something that makes a problem unusable, or a layout unusable with its problem.</summary>
/// <param name="Path">The keys that lead to it in the file, such as <c>flows[3].to</c>.</param>
/// <param name="Wording">What is wrong.</param>
internal sealed record ProblemFault(string Path, Sentence Wording)
{
    /// <summary>Whether it is the place that a department is fixed in that causes it.</summary>
    public bool OfFixedPlace { get; init; }

    /// <summary>The sentence for someone who reads the file.</summary>
    public string Cause => OfFixedPlace ? $"in its fixed place, {Wording}" : $"{Wording}";

    /// <summary>The same fault as seen from one level further out.</summary>
    public ProblemFault Under(string key) => this with { Path = Path.Length > 0 ? $"{key}.{Path}" : key };

    public InputException ToException() => new(Path, Cause);
}
