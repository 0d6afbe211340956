using System.Text.RegularExpressions;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Cad;

/// <summary>The layers and marks of the drawing that a layout is written to, by which it is known when it comes back.</summary>
internal static partial class DxfNames
{
    public const string Site = "SITE";
    public const string Obstacles = "OBSTACLES";
    public const string Columns = "COLUMNS";
    public const string ExistingAisles = "EXISTING_AISLES";
    public const string SiteLabels = "SITE_LABELS";
    public const string Departments = "DEPARTMENTS";
    public const string Fixed = "FIXED";
    public const string Infeasible = "INFEASIBLE";
    public const string Labels = "LABELS";
    public const string Dimensions = "DIMENSIONS";
    public const string Scale = "SCALE";
    public const string Today = "TODAY_";

    /// <summary>How the name of each department's block starts, and the tag of its attribute.</summary>
    public const string Block = "LF_";
    public const string IdTag = "ID";

    private const string ScaleWords = "Full size: 1 drawing unit = 1 ";

    public static string Period(int number) => $"PERIOD{number}_";

    /// <summary>The layer of the points that mark doors of this use.</summary>
    public static string Doors(DoorUse use) => use switch { DoorUse.In => "DOORS_IN", DoorUse.Out => "DOORS_OUT", _ => "DOORS" };

    /// <summary>Release 12 has no place for a unit, so the drawing says it in words.</summary>
    public static string ScaleText(string? unit) => ScaleWords + (unit ?? "unit of the problem");

    public static LengthUnit? StatedUnit(CadDrawing drawing) => drawing.Items.OfType<CadText>()
        .Where(text => text.Layer == Scale && text.Text.StartsWith(ScaleWords, StringComparison.Ordinal))
        .Select(text => LengthUnit.Named(text.Text[ScaleWords.Length..])).FirstOrDefault();

    public static bool IsDepartment(CadBlock block) =>
        block.Name.StartsWith(Block, StringComparison.OrdinalIgnoreCase) && block.Attribute(IdTag) is not null;

    /// <summary>Whether a layout was exported to it. With its blocks exploded, it still has its layers.</summary>
    public static bool IsExport(CadDrawing drawing) => drawing.Exploded(IsDepartment).OfType<CadBlock>().Any()
        || drawing.Leaves.Where(item => item is CadText == (Split(item.Layer).Name is Labels or Dimensions))
            .Select(item => Split(item.Layer).Name).ToHashSet().IsSupersetOf([Site, Departments, Labels, Dimensions]);

    /// <summary>Parts a layer such as PERIOD2_LABELS into its prefix and the rest.</summary>
    public static (string Prefix, string Name) Split(string layer)
    {
        string name = layer.ToUpperInvariant();
        string prefix = Prefix().Match(name).Value;
        return (prefix, name[prefix.Length..]);
    }

    [GeneratedRegex("^(TODAY|PERIOD[0-9]+)_")]
    private static partial Regex Prefix();
}
