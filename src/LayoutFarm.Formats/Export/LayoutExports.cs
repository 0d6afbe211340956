using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Layouts;

namespace LayoutFarm.Formats.Export;

/// <summary>The formats in which a layout is given to people, beside the layout file.</summary>
internal static class LayoutExports
{
    private const string LayoutExtension = ".json";

    public static IReadOnlyDictionary<string, Action<string, Problem, Layout>> ByExtension { get; } =
        new OrderedDictionary<string, Action<string, Problem, Layout>>(StringComparer.OrdinalIgnoreCase)
        {
            [".svg"] = SvgDrawing.Write,
            [".dxf"] = DxfDrawing.Write,
            [".xlsx"] = LayoutWorkbook.Write,
        };

    /// <summary>What <see cref="WriteAll"/> writes, for a path without an extension.</summary>
    public static string[] Files(string stem) =>
        [.. ByExtension.Keys.Prepend(LayoutExtension).Select(extension => stem + extension)];

    /// <summary>Writes the layout file and every export.</summary>
    public static void WriteAll(string stem, LayoutRecord record)
    {
        AtomicFile.Write(stem + LayoutExtension, record.ToText());
        foreach ((string extension, Action<string, Problem, Layout> write) in ByExtension)
        {
            write(stem + extension, record.Problem, record.Layout);
        }
    }
}
