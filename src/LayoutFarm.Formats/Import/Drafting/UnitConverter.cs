using System.Globalization;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Drafting;

/// <summary>Brings every length and area to the problem's one unit.</summary>
internal sealed class UnitConverter
{
    private readonly LengthUnit? _unstated;

    /// <param name="tables">All that were found.</param>
    /// <param name="wanted">The unit to convert to, if that is not left to the tables.</param>
    /// <param name="notes">Where to say which unit a bare heading is taken to have.</param>
    /// <param name="otherwise">The unit of tables that name none.</param>
    public UnitConverter(IEnumerable<FoundTable> tables, LengthUnit? wanted, ReadingNotes notes, LengthUnit? otherwise = null)
    {
        Heading[] headings = [.. tables.OfType<ListTable>().Where(list => list.IsRead)
            .SelectMany(list => list.Headings).Where(heading => heading.IsMeasure)];
        LengthUnit[] stated = [.. headings.Select(heading => heading.Unit).OfType<LengthUnit>().Distinct()];
        Unit = wanted ?? (stated.Length < 2 ? stated.FirstOrDefault(otherwise)
            : stated.Any(unit => unit.IsMetric) ? LengthUnit.Metre
            : LengthUnit.Foot);
        IsAssumed = wanted is null && stated is [];
        _unstated = stated is [var only] ? only : Unit;
        foreach (Heading bare in headings.Where(heading => heading.Unit is null && stated is not []))
        {
            notes.Assume(bare.Cell.Place, stated.Length == 1 || wanted is not null
                ? $"{bare.Quoted} is in {_unstated?.Symbol}{(bare.IsArea ? "2" : "")}."
                : throw bare.Cell.Error($"{bare.Quoted} has no unit, and other columns are in {stated[0].Symbol} and "
                    + $"{stated[1].Symbol}. Put its unit in the heading, or name it with --units."));
        }

        if (stated.Length > 1 && wanted is null)
        {
            notes.Assume(headings[0].Cell.Sheet.File,
                $"the units differ, so all is converted to {Unit?.Symbol}. --units chooses another.");
        }
    }

    /// <summary>The problem's unit; null if nothing names one.</summary>
    public LengthUnit? Unit { get; }

    /// <summary>Whether neither a heading nor a flag names a unit.</summary>
    public bool IsAssumed { get; }

    /// <summary>The number without the binary noise that a product or a conversion leaves in its last digits.</summary>
    public static double Tidy(double value) =>
        double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public double Convert(double value, Heading heading)
    {
        double factor = (heading.Unit ?? _unstated)?.Millimetres / Unit?.Millimetres ?? 1;
        return Tidy(value * factor * (heading.IsArea ? factor : 1));
    }
}
