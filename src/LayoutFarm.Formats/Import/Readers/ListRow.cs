using LayoutFarm.Checks;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Import.Recognition;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Formats.Tables.Workbooks;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Readers;

/// <summary>One row of a list, read by the roles of its columns.</summary>
internal sealed class ListRow(ListTable list, int row, NumberReader numbers, ProblemDraft draft)
{
    /// <summary>Where the row starts, for a fault of the whole entry.</summary>
    public SheetCell Start => list.At(list.Headings[0], row);

    /// <summary>The cell that holds the entry's id.</summary>
    public SheetCell Id => this[list.Labels.FirstOrDefault(ColumnRole.Name)] is var id && id.Value is not (null or FormulaError)
        ? id
        : throw id.Error("a name is missing here.");

    public SheetCell this[ColumnRole role] => list.Only(role) is { } heading ? list.At(heading, row) : throw new InputException(
        list.Place, $"the table has no {Keyword.Of(role)} column. Point to it with --column \"HEADING={Keyword.Of(role)}\".");

    public IEnumerable<SheetCell> All(ColumnRole role) => list.All(role).Select(heading => list.At(heading, row));

    /// <summary>The text in a column; null if there is no such column, or nothing in it.</summary>
    public string? Text(ColumnRole role) => list.Has(role) && !this[role].IsBlank ? this[role].Text : null;

    /// <summary>The number in a column, in the problem's unit if it is a measure; null if there is none.</summary>
    public double? Number(ColumnRole role)
    {
        if (list.Only(role) is not { } heading || numbers.Optional(this[role]) is not { } number)
        {
            return null;
        }

        double least = role is ColumnRole.X or ColumnRole.Y ? -Limits.Magnitude : 0;
        return ValueCheck.AtLeast(least, "", number) is { } fault ? throw this[role].Error($"{heading.Cell.Quoted} {fault.Cause}")
            : heading.IsMeasure ? draft.Units.Convert(number, heading)
            : number;
    }

    /// <summary>The sides along x and y. Beside a width and a length, a height points up and is left out.</summary>
    public (double Width, double Height)? Sides() =>
        new[] { ColumnRole.Width, ColumnRole.Length, ColumnRole.Height }.Where(list.Has).ToArray() is [var first, var second, ..]
            ? Both(first, second)
            : null;

    public (double X, double Y)? Position() => Both(ColumnRole.X, ColumnRole.Y);

    /// <summary>A number, or the distribution that the filled columns describe; null if all are blank.</summary>
    public Quantity? Amount()
    {
        double? amount = Number(ColumnRole.Amount), mode = Number(ColumnRole.Mode), sd = Number(ColumnRole.Sd);
        Quantity? quantity = (mode ?? amount, Both(ColumnRole.Min, ColumnRole.Max), sd) switch
        {
            (null, null, null) => null,
            ({ } known, null, null) => Quantity.Exactly(known),
            ({ } mean, null, { } spread) => Quantity.Normal(mean, spread),
            (null, var (min, max), null) => Quantity.Uniform(min, max),
            ({ } likeliest, var (min, max), null) => Quantity.Triangular(min, likeliest, max),
            _ => throw this[ColumnRole.Sd].Error("a standard deviation goes with an amount, and without a min and max."),
        };
        if (quantity is TriangularQuantity && mode is null)
        {
            draft.Notes.Assume(list.Place,
                "an amount between a min and a max is the likeliest value of a triangular distribution.");
        }
        else if (quantity is UniformQuantity)
        {
            draft.Notes.Assume(list.Place, "every amount between a min and a max is equally likely.");
        }

        return quantity is not null && ValueCheck.Amount("amount", quantity) is { } fault
            ? throw Start.Error($"the {fault.Path.Replace("amount.", "")} in this row {fault.Cause}")
            : quantity;
    }

    private (double, double)? Both(ColumnRole first, ColumnRole second) => (Number(first), Number(second)) switch
    {
        (null, null) => null,
        ({ } a, { } b) => (a, b),
        var (a, _) => throw this[a is null ? first : second].Error(
            $"a number is missing here: {Keyword.Of(first)} and {Keyword.Of(second)} go together."),
    };
}
