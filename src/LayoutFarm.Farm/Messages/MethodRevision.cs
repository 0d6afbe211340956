using LayoutFarm.Search.Contracts;
using LayoutFarm.Text;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

[MessagePackObject]
internal sealed record MethodRevision([property: Key(0)] string Method, [property: Key(1)] int Revision)
{
    /// <summary>A clause that names the methods which are no longer at these revisions; null if all are.</summary>
    public static string? Changes(IEnumerable<MethodRevision> stored, IReadOnlyList<ISearchMethod> methods)
    {
        string[] changed =
        [
            .. from old in stored
               join method in methods on old.Method equals method.Name
               where old.Revision != method.Revision
               select $"{old.Method} (revision {old.Revision}, now {method.Revision})",
        ];
        return changed is [] ? null
            : $"{Figure.List(changed, "and")} {(changed.Length > 1 ? "have" : "has")} changed since the study was submitted";
    }
}
