using System.Globalization;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Import.Recognition;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import.Readers;

/// <summary>Brings every length and area to the problem's one unit.</summary>
internal sealed class UnitConverter
{
    private readonly LengthUnit? _unstated;

    public UnitConverter(IEnumerable<FoundTable> tables, LengthUnit? wanted, ReadingNotes notes)
    {
        Heading[] headings = [.. tables.OfType<ListTable>().Where(list => list.Kind != TableKind.Skip)
            .SelectMany(list => list.Headings).Where(heading => heading.IsMeasure)];
        LengthUnit[] stated = [.. headings.Select(heading => heading.Unit).OfType<LengthUnit>().Distinct()];
        Unit = wanted ?? (stated.Length < 2 ? stated.FirstOrDefault()
            : stated.Any(unit => unit.IsMetric) ? LengthUnit.Metre
            : LengthUnit.Foot);
        _unstated = stated is [var only] ? only : Unit;
        foreach (Heading bare in headings.Where(heading => heading.Unit is null && stated is not []))
        {
            notes.Assume(bare.Cell.Place, stated.Length == 1 || wanted is not null
                ? $"{bare.Cell.Quoted} is in {_unstated?.Symbol}{(bare.Role == ColumnRole.Area ? "2" : "")}."
                : throw bare.Cell.Error($"{bare.Cell.Quoted} has no unit, and other columns are in {stated[0].Symbol} and "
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

    /// <summary>The number without the binary noise that a product or a conversion leaves in its last digits.</summary>
    public static double Tidy(double value) =>
        double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    public double Convert(double value, Heading heading)
    {
        double factor = (heading.Unit ?? _unstated)?.Millimetres / Unit?.Millimetres ?? 1;
        return Tidy(value * factor * (heading.Role == ColumnRole.Area ? factor : 1));
    }
}
