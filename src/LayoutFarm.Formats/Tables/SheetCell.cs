using System.Globalization;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables.Workbooks;

namespace LayoutFarm.Formats.Tables;

/// <summary>A value and where it stands. Rows and columns count from 0.</summary>
internal readonly record struct SheetCell(Sheet Sheet, int Row, int Column, object? Value)
{
    public bool IsEmpty => Value is null;

    /// <summary>Whether it is empty or holds only the dashes that people type for "nothing".</summary>
    public bool IsBlank => Value is null || (Value is string text && !text.AsSpan().ContainsAnyExcept(Label.Dashes));

    /// <summary>Whether it holds a number, or text that reads as one with either decimal mark.</summary>
    public bool IsNumber => Number(DecimalMark.Point) is not null;

    /// <summary>Whether it is meant for a number: it holds one, or a formula that failed.</summary>
    public bool IsFigure => IsNumber || Value is FormulaError;

    /// <summary>The value as a label. A number reads as it would be typed, so that 7 and "7" name the same thing.</summary>
    public string Text => Value switch
    {
        null => "",
        string text => text,
        double number => number.ToString("G15", CultureInfo.InvariantCulture),
        DateTime date => date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture),
        FormulaError error => error.Shown,
        _ => Convert.ToString(Value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>The text in quotes, cut short if it would swamp a message.</summary>
    public string Quoted => Text is { Length: > 60 } text ? $"\"{text[..57]}...\"" : $"\"{Text}\"";

    /// <summary>What a spreadsheet calls the cell, such as D4.</summary>
    public string Reference => string.Create(CultureInfo.InvariantCulture, $"{Sheet.Letters(InFile.Column)}{InFile.Row + 1}");

    /// <summary>Its row and column in the file, which are the same in every view of its sheet.</summary>
    public (int Row, int Column) InFile => Sheet.InFile(Row, Column);

    /// <summary>What a flag calls it, such as <c>plant.xlsx:Flows:D4</c>.</summary>
    public string InFlags => $"{Sheet.InFlags}:{Reference}";

    /// <summary>What a flag calls the row or column that it labels: its text, if that can be typed.</summary>
    public string LabelInFlags => Label.IsSafeInQuotes(Text) ? Text : InFlags;

    public string Place => $"{Sheet.Place}, {Sheet.Address(Row, Column)}";

    /// <summary>Its number, by the given mark if it has two readings. <see cref="NumberReader"/> settles which holds.</summary>
    public double? Number(DecimalMark mark) => Value switch
    {
        double number => number,
        string { Length: > 0 } text when !char.IsLetter(text[0]) =>
            NumberText.Parse(text, mark)
            ?? NumberText.Parse(text, mark == DecimalMark.Point ? DecimalMark.Comma : DecimalMark.Point),
        _ => null,
    };

    /// <summary>The cell of the same column in another row.</summary>
    public SheetCell InRow(int row) => Sheet[row, Column];

    /// <summary>The cell of the same row in another column.</summary>
    public SheetCell InColumn(int column) => Sheet[Row, column];

    /// <summary>The same cell in <see cref="Sheet.Transposed"/> of its sheet.</summary>
    public SheetCell In(Sheet transposed) => new(transposed, Column, Row, Value);

    public InputException Error(string cause) => new(Place, cause);
}
