using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Geometry;

namespace LayoutFarm.Formats.Import.CadPlans;

/// <summary>The floor that a block takes. A department is all of its block; another block may hold a row of things.</summary>
internal static class BlockOutlines
{
    // Lines that come this near each other, as a share of their length, draw one thing.
    private const double Touch = 1e-6;

    public static IEnumerable<CadPath> Of(CadBlock block, LayerKind kind)
    {
        CadPath[] all = [.. block.Leaves.OfType<CadPath>()];
        CadPath[] paths = Preferring(all, path => path.Layer == block.Layer);
        IEnumerable<CadPath[]> things = paths is [] ? []
            : kind is LayerKind.Fixed or LayerKind.Today ? [paths]
            : Touching(paths, block);

        // The lines that mark a column's centre reach beyond it.
        return things.Select(thing => Around(kind == LayerKind.Columns ? Preferring(thing, path => path.IsClosed) : thing));
    }

    private static CadPath[] Preferring(CadPath[] paths, Func<CadPath, bool> isPreferred) =>
        paths.Any(isPreferred) ? [.. paths.Where(isPreferred)] : paths;

    private static CadPath Around(CadPath[] paths)
    {
        Rectangle box = Rectangle.Around([.. paths.SelectMany(path => path.Box.Corners)]);
        return paths.FirstOrDefault(path => path.IsClosed && Polygons.Holds(path.Box, box))
            ?? new(paths[0].Layer, paths[0].Place, box.Corners, IsClosed: true);
    }

    private static IEnumerable<CadPath[]> Touching(CadPath[] paths, CadBlock block)
    {
        List<(Rectangle Box, List<CadPath> Paths)> groups = [];
        foreach (CadPath path in paths)
        {
            Rectangle box = path.Box;
            List<CadPath> members = [path];
            while (groups.FindIndex(group => group.Box.Gap(box) <= Touch * box.LongSide) is >= 0 and var near)
            {
                box = Rectangle.Around([.. box.Corners, .. groups[near].Box.Corners]);
                groups[near].Paths.AddRange(members);
                members = groups[near].Paths;
                groups.RemoveAt(near);
            }

            groups.Add((box, members));
            DxfLimits.Require(groups.Count, DxfLimits.Shapes, $"shapes on \"{block.Layer}\"", block.Place);
        }

        return groups.Select(group => group.Paths.ToArray());
    }
}
