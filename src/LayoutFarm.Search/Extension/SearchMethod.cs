namespace LayoutFarm;

/// <summary>
/// A method of your own. It runs as several islands, which the farm spreads over threads and machines, saves and restores, and
/// between which it moves migrants. One instance serves all threads, so keep the state of a search in its islands.
/// </summary>
public abstract class SearchMethod
{
    /// <summary>What studies and <c>--method</c> call it: lower-case letters, digits and hyphens.</summary>
    public abstract string Name { get; }

    /// <summary>
    /// Stored runs are reused only under the same revision, and nodes with another refuse each other. By default it changes with
    /// the compiled code of your assembly. If you override it, raise it whenever a seed would give another result.
    /// </summary>
    public virtual int Revision => BitConverter.ToInt32(GetType().Module.ModuleVersionId.ToByteArray()) & int.MaxValue;

    /// <summary>
    /// Its settings with their defaults, each of which a study can vary. A default is an <c>int</c>, a <c>long</c>, a
    /// <c>double</c>, a <c>bool</c>, a <c>string</c>, an enum or a <c>double[]</c>.
    /// </summary>
    public virtual IReadOnlyDictionary<string, object> Settings { get; } = new Dictionary<string, object>();

    /// <summary>Why it cannot take a problem, as a clause such as "it knows no obstacles"; null if it can.</summary>
    public virtual string? Objection(Problem problem) => null;

    /// <summary>Makes one island. This is also done before a checkpoint is restored, so it must evaluate nothing.</summary>
    public abstract Island CreateIsland(IslandContext context);
}
