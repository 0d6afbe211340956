using LayoutFarm.Search.Contracts;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Runs;
using LayoutFarm.Text;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

[MessagePackObject]
internal sealed record MethodRevision([property: Key(0)] string Method, [property: Key(1)] int Revision)
{
    /// <summary>Whether any of these methods has changed at all. Only a study's problems show whether that concerns it.</summary>
    /// <remarks>One that is not among the methods may be a program of the study's.</remarks>
    public static bool AnyDiffers(IEnumerable<MethodRevision> stored, IReadOnlyList<ISearchMethod> methods) =>
        stored.Any(old =>
            old.Revision != (methods.FirstOrDefault(one => one.Name == old.Method)?.Revision ?? OutsideProgram.LatestRevision));

    /// <summary>A clause that names the methods whose runs in a stored study would now differ; null if none would.</summary>
    public static string? Changes(Study study)
    {
        string[] changed = [.. study.Cells
            .Select(cell => cell.Recipe)
            .Where(recipe => recipe.IsOutdated)
            .Select(recipe => $"{recipe.Method.Name} (revision {recipe.Revision}, now {recipe.LatestRevision})")
            .Distinct()];
        return changed is [] ? null
            : $"{Figure.List(changed, "and")} {(changed.Length > 1 ? "have" : "has")} changed since the study was submitted";
    }
}
