using System.Globalization;
using System.Text.RegularExpressions;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>
/// Works out a formula that every spreadsheet program agrees on: a copy of one cell, or arithmetic and SUM over numbers and
/// empty cells. Anything else, such as a name, a date or a text among the numbers, gives no value.
/// </summary>
/// <param name="text">As the file stores it.</param>
/// <param name="shift">How far the cell lies from the one that the text was written for.</param>
/// <param name="read">Gives the value at a sheet, which is null for the formula's own, and a row and column.</param>
internal sealed partial class PlainFormula(string text, (int Rows, int Columns) shift, Func<string?, int, int, object?> read)
{
    // Each level takes some frames of the stack, in every formula that waits for another.
    private const int MostBrackets = 16;
    private const string Cell = @"(?<column>\$?[A-Z]{1,3})(?<row>\$?[0-9]{1,7})";

    private readonly Queue<Match> _tokens = new(Token().Matches(text.TrimStart('=')));
    private int _brackets;
    private FormulaError? _fault;

    public object Value()
    {
        if (_tokens.ToArray() is [var only] && only.Groups["row"].Captures.Count == 1 && Cells(only).First() is string copy)
        {
            return copy;
        }

        double number = Sum();
        return _tokens.Count > 0 ? FormulaError.Unsaved
            : _fault ?? (double.IsFinite(number) ? number : (object)FormulaError.Unsaved);
    }

    private double Sum()
    {
        double sum = Product();
        while (Take("+", "-") is { } sign)
        {
            sum += sign == "+" ? Product() : -Product();
        }

        return sum;
    }

    private double Product()
    {
        double product = Power();
        while (Take("*", "/") is { } sign)
        {
            double factor = Power();
            product = sign == "*" ? product * factor : factor == 0 ? Fail(new("#DIV/0!")) : product / factor;
        }

        return product;
    }

    // In a spreadsheet, -2^2 is 4 and 2^3^2 is 64.
    private double Power()
    {
        double power = Signed();
        while (Take("^") is not null)
        {
            double exponent = Signed();
            power = power == 0 && exponent == 0 ? Fail(FormulaError.Unsaved) : Math.Pow(power, exponent);
        }

        return power;
    }

    private double Signed()
    {
        double factor = 1;
        while (Take("+", "-") is { } sign)
        {
            factor = sign == "+" ? factor : -factor;
        }

        double operand = factor * Operand();
        return Take("%") is null ? operand : operand / 100;
    }

    private double Operand()
    {
        if (Take("(", "SUM(") is { } opening)
        {
            return ++_brackets > MostBrackets ? Fail(FormulaError.Unsaved) : Bracket(isSum: opening != "(");
        }

        return !_tokens.TryDequeue(out Match? token) ? Fail(FormulaError.Unsaved)
            : token.Groups["number"].Success ? double.Parse(token.Value, CultureInfo.InvariantCulture)
            : token.Groups["row"].Captures.Count == 1 ? Total(token)
            : Fail(FormulaError.Unsaved);
    }

    private double Bracket(bool isSum)
    {
        double sum = 0;
        do
        {
            bool isRange = isSum && _tokens.TryPeek(out Match? next) && next.Groups["row"].Captures.Count == 2;
            sum += isRange ? Total(_tokens.Dequeue()) : Sum();
        }
        while (isSum && Take(",") is not null);
        _brackets--;
        return Take(")") is null ? Fail(FormulaError.Unsaved) : sum;
    }

    private double Total(Match reference) => Cells(reference).TakeWhile(_ => _fault is null)
        .Sum(value => value is null or double ? (double?)value ?? 0 : Fail(value as FormulaError ?? FormulaError.Unsaved));

    private IEnumerable<object?> Cells(Match reference)
    {
        string? sheet = reference.Groups["sheet"] is { Success: true } name ? name.Value.Replace("''", "'") : null;
        int[] rows = Places("row", shift.Rows, digits => int.Parse(digits, CultureInfo.InvariantCulture));
        int[] columns = Places("column", shift.Columns, letters => letters.Aggregate(0, (sum, one) => 26 * sum + (one & 31)));
        return
            from row in Enumerable.Range(rows[0], rows[^1] - rows[0] + 1)
            from column in Enumerable.Range(columns[0], columns[^1] - columns[0] + 1)
            select read(sheet, row, column);

        int[] Places(string side, int offset, Func<string, int> number) => [.. reference.Groups[side].Captures
            .Select(place => number(place.Value.TrimStart('$')) - 1 + (place.Value[0] == '$' ? 0 : offset)).Order()];
    }

    private string? Take(params string[] signs) =>
        _tokens.TryPeek(out Match? next) && signs.Contains(next.Value.ToUpperInvariant()) ? _tokens.Dequeue().Value : null;

    private double Fail(FormulaError fault)
    {
        _fault ??= fault;
        return 0;
    }

    [GeneratedRegex(
        @"SUM\(|(('(?<sheet>([^']|'')+)'|(?<sheet>[\w.]+))!)?" + Cell + "(:" + Cell + @")?(?![\w(.])"
        + @"|(?<number>([0-9]+\.?[0-9]*|\.[0-9]+)(E[+-]?[0-9]+)?)|\w+|\S",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();
}
