using System.Globalization;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Spreadsheet;

namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>
/// Works out the formulas that were saved without their values, as scripts write them. Left as empty cells, they would pass for
/// flows of zero. ClosedXML is given the cells as they were read, and never sees the file.
/// </summary>
/// <param name="distrustsZero">Whether the workbook asks to be calculated on opening. Its zeros may then be stand-ins.</param>
internal sealed class XlsxFormulas(bool distrustsZero)
{
    // Excel's own limit, and room for the calculator's recursion through a formula of that length.
    private const int LongestFormula = 8_192;
    private const int StackBytes = 64 << 20;

    private static readonly FormulaError NoValue = new("no value");

    private readonly List<XlsxFormula> _open = [];
    private readonly Dictionary<(StoredSheet, string), XlsxFormula> _shared = [];

    /// <summary>Takes note of a formula, once the value that was saved with it is on its sheet.</summary>
    public void Add(XlsxFormula formula, bool gaveEmptyText)
    {
        if (formula is { Share: { } share, Text.Length: > 0 })
        {
            _shared.TryAdd((formula.Sheet, share), formula);
        }

        object? saved = formula.Sheet[formula.Row, formula.Column];
        if (saved is null ? distrustsZero || !gaveEmptyText : distrustsZero && saved is 0.0)
        {
            formula.Sheet[formula.Row, formula.Column] = NoValue;
            _open.Add(formula);
        }
    }

    // ClosedXML takes a second to start, so it is called only for the rare file that needs it.
    public void Calculate(IReadOnlyList<StoredSheet> sheets, IEnumerable<DefinedName> definedNames)
    {
        if (_open.Count > 0)
        {
            DefinedName[] names = [.. definedNames];
            var thread = new Thread(() => Attempt(() => Fill(sheets, names)), StackBytes);
            thread.Start();
            thread.Join();
        }
    }

    // A circular reference, or a function that only a spreadsheet program knows, leaves its cell without a value.
    private static bool Attempt(Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return false;
        }
    }

    private static IXLWorksheet Copy(StoredSheet sheet, XLWorkbook workbook)
    {
        IXLWorksheet copy = workbook.AddWorksheet(sheet.Name);
        foreach ((int row, object?[] values) in sheet.Rows.Index())
        {
            foreach ((int column, object? value) in values.Index().Where(cell => cell.Item is not null))
            {
                copy.Cell(row + 1, column + 1).Value =
                    value is FormulaError ? XLError.NoValueAvailable
                    : XLCellValue.FromObject(value, CultureInfo.InvariantCulture);
            }
        }

        return copy;
    }

    private static object ValueOf(XLCellValue value) => value.Type switch
    {
        XLDataType.Number => value.GetNumber(),
        XLDataType.Error => new FormulaError(value.ToString(CultureInfo.InvariantCulture)),
        _ => value.ToString(CultureInfo.InvariantCulture),
    };

    private void Fill(IReadOnlyList<StoredSheet> sheets, DefinedName[] names)
    {
        using var workbook = new XLWorkbook();
        Dictionary<StoredSheet, IXLWorksheet> copies = sheets.ToDictionary(sheet => sheet, sheet => Copy(sheet, workbook));
        foreach (DefinedName name in names.Where(name => name.LocalSheetId is null))
        {
            Attempt(() => workbook.DefinedNames.Add(name.Name?.Value ?? "", name.Text));
        }

        XlsxFormula[] entered = [.. _open.Where(formula => Attempt(() => Enter(formula, copies[formula.Sheet])))];
        foreach (XlsxFormula formula in entered)
        {
            Attempt(() => formula.Sheet[formula.Row, formula.Column] = ValueOf(formula.In(copies[formula.Sheet]).Value));
        }
    }

    private void Enter(XlsxFormula formula, IXLWorksheet copy)
    {
        XlsxFormula source = formula is { Share: { } share, Text: "" } ? _shared[(formula.Sheet, share)] : formula;
        if (source is { Spills: true } or { Text.Length: 0 or > LongestFormula })
        {
            throw new NotSupportedException();
        }

        // The offsets of R1C1 are the same in every cell that shares a formula.
        formula.In(copy).FormulaR1C1 = ClosedXML.Parser.FormulaConverter.ToR1C1(source.Text, source.Row + 1, source.Column + 1);
    }
}

/// <summary>A formula and its cell.</summary>
/// <param name="Sheet">Its sheet.</param>
/// <param name="Row">Counted from 0.</param>
/// <param name="Column">Counted from 0.</param>
/// <param name="Text">Empty where it is written in another cell of its share.</param>
/// <param name="Share">What the cells that were filled with the same formula call it.</param>
/// <param name="Spills">Whether its result covers more cells than this one.</param>
internal sealed record XlsxFormula(StoredSheet Sheet, int Row, int Column, string Text, string? Share, bool Spills)
{
    public IXLCell In(IXLWorksheet copy) => copy.Cell(Row + 1, Column + 1);
}
