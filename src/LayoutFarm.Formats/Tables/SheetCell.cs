using System.Globalization;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Tables;

/// <summary>A value and where it stands. Rows and columns count from 0.</summary>
internal readonly record struct SheetCell(Sheet Sheet, int Row, int Column, object? Value)
{
    public bool IsEmpty => Value is null;

    /// <summary>Whether it is empty or holds only the dashes that people type for "nothing".</summary>
    public bool IsBlank => Value is null || (Value is string text && text.All(letter => Label.Plain(letter) == '-'));

    /// <summary>Whether it holds a number, or text that reads as one with either decimal mark.</summary>
    public bool IsNumber => Value is double || (Value is string text
        && (NumberText.Parse(text, DecimalMark.Point) ?? NumberText.Parse(text, DecimalMark.Comma)) is not null);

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
    public string Reference => string.Create(CultureInfo.InvariantCulture, $"{Sheet.Letters(Column)}{Row + 1}");

    public string Place => $"{Sheet.Place}, {Sheet.Address(Row, Column)}";

    /// <summary>The cell of the same column in another row.</summary>
    public SheetCell InRow(int row) => Sheet[row, Column];

    public InputException Error(string cause) => new(Place, cause);
}
