using System.Text.RegularExpressions;
using LayoutFarm.Checks;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Formats.Tables.Workbooks;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Import.Drafting;

/// <summary>One row of a list, read by the roles of its columns.</summary>
internal sealed partial class ListRow(ListTable list, int row, NumberReader numbers, ProblemDraft draft)
{
    public ListTable List => list;

    /// <summary>Where the row starts, for a fault of the whole entry.</summary>
    public SheetCell Start => ListTable.At(list.Headings[0], row);

    /// <summary>Those of all its columns, read or not.</summary>
    public IEnumerable<string> Texts => list.Headings.Select(heading => ListTable.At(heading, row).Text);

    /// <summary>The cell that holds the entry's id. Its wing goes before a name that several rooms have.</summary>
    public SheetCell Id => this[list.Labels.FirstOrDefault(ColumnRole.Name)] switch
    {
        { Value: null or FormulaError } id => throw id.Error("a name is missing here."),
        var id when Wing is { } wing && (list.RepeatedIds.Contains(Label.Key(id.Text))
            || (!draft.Names.Knows(id) && draft.Names.Lookup($"{wing} {id.Text}") is not null)) =>
            id with { Value = $"{wing} {id.Text}" },
        var id => id,
    };

    /// <summary>Null if no column says. A row with none is in that of the row above.</summary>
    public string? Wing => list.Only(ColumnRole.Wing) is { } heading
        ? Enumerable.Range(0, Math.Max(1, row - heading.Cell.Row)).Select(up => heading.Cell.InRow(row - up))
            .Where(cell => !cell.IsBlank).Select(cell => cell.Text).FirstOrDefault()
        : null;

    public SheetCell this[ColumnRole role] => list.Only(role) is { } heading ? ListTable.At(heading, row)
        : throw new InputException(list.Place, $"the table has no {Keyword.Of(role)} column. {Remedy(role)}");

    public IEnumerable<SheetCell> All(ColumnRole role) => list.All(role).Select(heading => ListTable.At(heading, row));

    /// <summary>The text in a column; null if there is no such column, or nothing in it.</summary>
    public string? Text(ColumnRole role) => list.Has(role) && !this[role].IsBlank ? this[role].Text : null;

    /// <summary>The number in a column, in the problem's unit if it is a measure; null if there is none.</summary>
    public double? Number(ColumnRole role) => list.Only(role) is { } heading ? Number(heading) : null;

    public double? Number(Heading heading)
    {
        SheetCell cell = ListTable.At(heading, row);
        if (numbers.Optional(cell) is not { } number)
        {
            return null;
        }

        double least = heading.Role is ColumnRole.X or ColumnRole.Y ? -Limits.Magnitude : 0;
        return ValueCheck.AtLeast(least, "", number) is { } fault ? throw cell.Error($"{heading.Quoted} {fault.Cause}")
            : heading.IsMeasure ? draft.Units.Convert(number, heading)
            : number;
    }

    /// <summary>The sides along x and y. Beside a width and a length, a height points up and is left out.</summary>
    public (double Width, double Height)? Sides() =>
        new[] { ColumnRole.Width, ColumnRole.Length, ColumnRole.Height }.Where(list.Has).ToArray() is [var first, var second, ..]
            ? Both(first, second)
            : null;

    public (double X, double Y)? Position() => Both(ColumnRole.X, ColumnRole.Y);

    /// <summary>The rectangle in the row, on the site. A rigid department needs only its position.</summary>
    public Rectangle Box(Shape? shape = null)
    {
        bool isCentred = list.Only(ColumnRole.X)?.IsCentre ?? false;
        draft.Notes.Assume(list.Corner.Sheet.File,
            $"x and y give a rectangle's {(isCentred ? "centre" : "lower left corner")}, and its width runs along x.");
        (double, double)? sides = Sides() ?? (shape is { } rigid ? (rigid.Width, rigid.Height) : null);
        if ((Position(), sides) is not (var (x, y), var (width, height)))
        {
            throw Start.Error("a place on the floor needs an x, a y, a width and a length. Fill them in, "
                + $"or leave the table out with --table \"{list.Corner.InFlags}=skip\".");
        }

        Rectangle box = IsTurned() ? new(x, y, height, width) : new(x, y, width, height);
        box = isCentred
            ? box with { X = UnitConverter.Tidy(x - box.Width / 2), Y = UnitConverter.Tidy(y - box.Height / 2) } : box;
        return draft.Floor.OnSite(box, Start.Place);
    }

    /// <summary>Whether a rotation exchanges the width and the length.</summary>
    public bool IsTurned()
    {
        if (Text(ColumnRole.Rotation) is null || (list.Kind == TableKind.Departments && RotatesByYesOrNo))
        {
            return false;
        }

        SheetCell cell = this[ColumnRole.Rotation];
        double quarters = RotatesByYesOrNo ? (YesNo.Read(cell) == true ? 1 : 0)
            : numbers.Read(cell.Value is string text ? cell with { Value = text.TrimEnd('°', ' ') } : cell) / 90;
        return double.IsInteger(quarters) ? double.IsOddInteger(quarters)
            : throw cell.Error($"a department turns by multiples of 90 degrees, not by {cell.Text}.");
    }

    /// <summary>Whether the column of rotations says yes and no, and not by how many degrees.</summary>
    public bool RotatesByYesOrNo => list.Only(ColumnRole.Rotation) is { } heading
        && YesNo.AreAll(list.Rows.Select(heading.Cell.InRow).Where(cell => !cell.IsBlank));

    /// <summary>A number, or the distribution that the filled columns describe; null if all are blank.</summary>
    public Quantity? Amount()
    {
        double? amount = Number(ColumnRole.Amount), mode = Number(ColumnRole.Mode), sd = Number(ColumnRole.Sd);
        bool isLognormal = Text(ColumnRole.Distribution) is { } law && SaysLognormal(law);
        Quantity? quantity = (mode ?? amount, Both(ColumnRole.Min, ColumnRole.Max), sd) switch
        {
            (null, null, null) => null,
            ({ } mean, null, { } spread) when isLognormal => Quantity.Lognormal(mean, spread),
            _ when isLognormal => throw this[ColumnRole.Distribution].Error(
                "a lognormal amount needs its mean and a standard deviation, and no min and max."),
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

    public static bool SaysLognormal(string text) => Lognormal().IsMatch(Label.Words(text));

    [GeneratedRegex("^log ?norm(al|ale|alverteilung)?( distribution)?$")]
    private static partial Regex Lognormal();

    private string Remedy(ColumnRole role)
    {
        Heading[] open = [.. list.Headings.Where(heading => heading.Role == ColumnRole.Skip
            && ListTable.At(heading, row).IsFigure == Roles.IsNumeric(role))];
        return open is [var first, ..]
            ? $"If it is {first.Quoted}, add --column \"{first.InFlags}={Keyword.Of(role)}\"."
            : $"Add one, or point to it with --column \"HEADING={Keyword.Of(role)}\".";
    }

    private (double, double)? Both(ColumnRole first, ColumnRole second) => (Number(first), Number(second)) switch
    {
        (null, null) => null,
        ({ } a, { } b) => (a, b),
        var (a, _) => throw this[a is null ? first : second].Error(
            $"a number is missing here: {Keyword.Of(first)} and {Keyword.Of(second)} go together."),
    };
}
