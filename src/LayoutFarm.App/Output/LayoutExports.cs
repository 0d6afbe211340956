using LayoutFarm.Formats.Export;

namespace LayoutFarm.App.Output;

/// <summary>The formats, beside the layout file, that <c>draw</c> offers and that <c>solve --out</c> writes.</summary>
internal static class LayoutExports
{
    public static IReadOnlyDictionary<string, Action<string, Problem, Layout>> ByExtension { get; } =
        new OrderedDictionary<string, Action<string, Problem, Layout>>(StringComparer.OrdinalIgnoreCase)
        {
            [".svg"] = SvgDrawing.Write,
            [".dxf"] = DxfDrawing.Write,
            [".xlsx"] = LayoutWorkbook.Write,
        };
}
