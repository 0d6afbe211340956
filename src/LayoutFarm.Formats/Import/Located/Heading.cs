using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Located;

/// <summary>The cell above a column, what the column holds, and its unit of length.</summary>
internal sealed partial record Heading(SheetCell Cell, ColumnRole Role, LengthUnit? Unit = null)
{
    /// <summary>Whether the role comes from a flag, so that nothing may overrule it.</summary>
    public bool IsStated { get; init; }

    /// <summary>Whether the column is known to say nothing new, so that it is left out without a question.</summary>
    public bool IsRedundant { get; init; }

    /// <summary>Whether an x or y is that of a centre, and not of a lower left corner.</summary>
    public bool IsCentre { get; init; }

    /// <summary>Whether it stands for one end of the pair that each of its cells names.</summary>
    public bool IsOfPair { get; init; }

    /// <summary>The sign of money that stands beside its numbers, if any does.</summary>
    public string? MoneySign { get; init; }

    public bool IsArea => Role is ColumnRole.Area or ColumnRole.TotalArea;

    public bool IsMeasure => IsArea || Roles.IsSide(Role) || Role is ColumnRole.MinSide or ColumnRole.X or ColumnRole.Y
        or ColumnRole.AisleWidth or ColumnRole.Clearance or ColumnRole.Apart or ColumnRole.Near;

    /// <summary>What <c>--column</c> calls it.</summary>
    public string InFlags
    {
        get => field ?? (Cell.IsNumber ? Cell.InFlags : Cell.LabelInFlags);
        init;
    }

    /// <summary>What a message calls it.</summary>
    public string Quoted => !Cell.IsEmpty && !Cell.IsNumber ? Cell.Quoted
        : Role == ColumnRole.Skip ? $"at {Cell.Reference}"
        : $"the {Keyword.Of(Role)}";

    /// <summary>The heading for a role as flags and mappings name it, in which a centre is a role of its own.</summary>
    public static Heading As(SheetCell cell, ColumnRole role, LengthUnit? unit) => role switch
    {
        ColumnRole.CentreX => new(cell, ColumnRole.X, unit) { IsCentre = true },
        ColumnRole.CentreY => new(cell, ColumnRole.Y, unit) { IsCentre = true },
        _ => new(cell, role, unit),
    };

    /// <summary>The unit that a text ends in, with or without what it has in brackets.</summary>
    public static LengthUnit? UnitIn(string text) =>
        LengthUnit.Split(Label.Words(text)).Unit ?? LengthUnit.Split(Unbracketed(text)).Unit;

    /// <summary>The unit that a cell names, if it has nothing else.</summary>
    public static LengthUnit? UnitAlone(SheetCell cell) =>
        LengthUnit.Split(Label.Words(cell.Text)) is ("", { } unit) ? unit : null;

    /// <summary>The words of a text outside its brackets.</summary>
    public static string Unbracketed(string text) => Label.Words(Brackets().Replace(text, " "));

    [GeneratedRegex(@"[(\[（][^()\[\]]*[)\]）]")]
    private static partial Regex Brackets();
}
