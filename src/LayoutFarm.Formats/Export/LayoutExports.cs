using System.Text;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Layouts;

namespace LayoutFarm.Formats.Export;

/// <summary>The formats in which a layout is given to people, beside the layout file.</summary>
internal static class LayoutExports
{
    private const string LayoutExtension = ".json";

    public static IReadOnlyDictionary<string, Func<Problem, Layout, byte[]>> ByExtension { get; } =
        new OrderedDictionary<string, Func<Problem, Layout, byte[]>>(StringComparer.OrdinalIgnoreCase)
        {
            [".svg"] = (problem, layout) => Encoding.UTF8.GetBytes(SvgDrawing.Of(problem, layout, withHeadline: true)),
            [".dxf"] = (problem, layout) => Encoding.UTF8.GetBytes(DxfDrawing.Of(problem, layout)),
            [".xlsx"] = LayoutWorkbook.Of,
        };

    /// <summary>The paths of <see cref="Of"/>, for one without an extension.</summary>
    public static string[] Files(string stem) =>
        [.. ByExtension.Keys.Prepend(LayoutExtension).Select(extension => stem + extension)];

    /// <summary>The layout file and every export.</summary>
    public static OutputFile[] Of(string stem, LayoutRecord record) =>
    [
        OutputFile.Of(stem + LayoutExtension, record.ToText()),
        .. ByExtension.Select(export => new OutputFile(stem + export.Key, export.Value(record.Problem, record.Layout))),
    ];
}
