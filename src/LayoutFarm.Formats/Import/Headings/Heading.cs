using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Headings;

/// <summary>The cell above a column, what it says that the column holds, and the unit of length that it names.</summary>
internal sealed partial record Heading(SheetCell Cell, ColumnRole Role, LengthUnit? Unit = null)
{
    // The search for tables asks about the same texts again and again, and each answer takes dozens of patterns.
    private const int MostRemembered = 20_000;
    private static readonly ConcurrentDictionary<string, Meaning> Meanings = new();

    /// <summary>Whether the role comes from a flag, so that nothing may overrule it.</summary>
    public bool IsStated { get; private init; }

    /// <summary>Whether an x or y is that of a centre, and not of a lower left corner.</summary>
    public bool IsCentre { get; private init; }

    public bool IsArea => Role is ColumnRole.Area or ColumnRole.TotalArea;

    public bool IsMeasure => IsArea || ListShape.IsSide(Role) || Role is ColumnRole.MinSide or ColumnRole.X or ColumnRole.Y
        or ColumnRole.AisleWidth or ColumnRole.Clearance or ColumnRole.Apart;

    /// <summary>Whether it counts machines, if it stands in a list of them.</summary>
    public bool Counts => Role == ColumnRole.Count || (Role == ColumnRole.Amount && Vocabulary.SaysCount(Cell.Text));

    /// <summary>Whether it could hardly be a name in a row of data, as "B" and "Machine 2" could.</summary>
    public bool IsWorded => Role is not (ColumnRole.Skip or ColumnRole.Step)
        && !(Role is ColumnRole.From or ColumnRole.To && Cell.Text.Length == 1);

    /// <summary>What <c>--column</c> calls it.</summary>
    public string InFlags => Cell.IsEmpty || Cell.IsNumber ? Cell.InFlags : Cell.Text;

    /// <summary>What a message calls it.</summary>
    public string Quoted => Cell.IsEmpty || Cell.IsNumber ? $"the {Keyword.Of(Role)}" : Cell.Quoted;

    /// <summary>The unit that a cell ends in, such as one in a row of units below the headings.</summary>
    public static LengthUnit? UnitIn(SheetCell cell) => LengthUnit.Split(Vocabulary.Words(cell.Text)).Unit;

    public static Heading Of(SheetCell cell, ImportOptions options)
    {
        (ColumnRole said, LengthUnit? unit, bool saysCentre) = MeaningOf(cell.Text);
        ColumnRole? stated = options.RoleOf(cell);
        ColumnRole role = stated ?? said;
        ColumnRole axis = role switch { ColumnRole.CentreX => ColumnRole.X, ColumnRole.CentreY => ColumnRole.Y, _ => role };
        return new(cell, axis, unit)
        {
            IsStated = stated is not null,
            IsCentre = axis != role || (axis is ColumnRole.X or ColumnRole.Y && saysCentre),
        };
    }

    private static Meaning MeaningOf(string text)
    {
        if (Meanings.TryGetValue(text, out Meaning known))
        {
            return known;
        }

        string all = Vocabulary.Words(text);
        string unbracketed = Vocabulary.Words(Brackets().Replace(text, " "));
        (string before, LengthUnit? unit) = LengthUnit.Split(all);
        (string bare, LengthUnit? earlierUnit) = LengthUnit.Split(unbracketed);
        ColumnRole role = before == "" && unit is not null && all != unit.Symbol && all.AsSpan().ContainsAny('2', 'q')
            ? ColumnRole.Area
            : new[] { all, before, bare }.Distinct().Select(Vocabulary.RoleOf).FirstOrDefault(found => found != ColumnRole.Skip);
        if (Meanings.Count >= MostRemembered)
        {
            Meanings.Clear();
        }

        return Meanings[text] = new(role, unit ?? earlierUnit, SaysCentre().IsMatch(all));
    }

    [GeneratedRegex(@"\b(cent(re|er|roid)|middle)\b")]
    private static partial Regex SaysCentre();

    [GeneratedRegex(@"[(\[（][^()\[\]]*[)\]）]")]
    private static partial Regex Brackets();

    private readonly record struct Meaning(ColumnRole Role, LengthUnit? Unit, bool SaysCentre);
}
