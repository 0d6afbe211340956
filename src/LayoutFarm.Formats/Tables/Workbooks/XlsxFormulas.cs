namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>
/// The formulas that were saved without their values, as scripts write them. Left as empty cells, they would pass for flows of
/// zero. Those of <see cref="PlainFormula"/> are worked out, and the rest stay <see cref="FormulaError.Unsaved"/>.
/// </summary>
/// <param name="distrustsZero">Whether the workbook asks to be calculated on opening. Its zeros may then be stand-ins.</param>
internal sealed class XlsxFormulas(bool distrustsZero)
{
    // How many formulas may wait for later ones, and how many cells all may read. More would risk the stack, and minutes.
    private const int MostWaiting = 16;
    private const long MostReads = 100_000_000;

    private readonly Dictionary<(StoredSheet Sheet, int Row, int Column), XlsxFormula> _open = [];
    private readonly Dictionary<(StoredSheet, string), XlsxFormula> _shared = [];
    private IReadOnlyList<StoredSheet> _sheets = [];
    private int _waiting;
    private long _reads;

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
            formula.Sheet[formula.Row, formula.Column] = FormulaError.Unsaved;
            _open[(formula.Sheet, formula.Row, formula.Column)] = formula;
        }
    }

    public void Calculate(IReadOnlyList<StoredSheet> sheets)
    {
        _sheets = sheets;
        foreach ((StoredSheet sheet, int row, int column) in _open.Keys.ToArray())
        {
            ValueAt(sheet, row, column);
        }
    }

    // A formula is no longer open while it is worked out, so one that leads back to itself meets a cell with no value.
    private object? ValueAt(StoredSheet sheet, int row, int column)
    {
        if (sheet[row, column] is FormulaError && _waiting < MostWaiting
            && _open.Remove((sheet, row, column), out XlsxFormula? formula))
        {
            _waiting++;
            sheet[row, column] = Result(formula);
            _waiting--;
        }

        return sheet[row, column];
    }

    private object Result(XlsxFormula formula)
    {
        XlsxFormula source = formula is { Share: { } share, Text: "" }
            ? _shared.GetValueOrDefault((formula.Sheet, share), formula)
            : formula;
        return source.Spills ? FormulaError.Unsaved
            : new PlainFormula(source.Text, (formula.Row - source.Row, formula.Column - source.Column), Read).Value();

        object? Read(string? name, int row, int column)
        {
            StoredSheet? sheet = name is null ? formula.Sheet
                : _sheets.FirstOrDefault(one => one.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
            return sheet is null || row < 0 || column < 0 || ++_reads > MostReads ? FormulaError.Unsaved
                : ValueAt(sheet, row, column);
        }
    }
}

/// <summary>A formula and its cell.</summary>
/// <param name="Sheet">Its sheet.</param>
/// <param name="Row">Counted from 0.</param>
/// <param name="Column">Counted from 0.</param>
/// <param name="Text">Empty where it is written in another cell of its share.</param>
/// <param name="Share">What the cells that were filled with the same formula call it.</param>
/// <param name="Spills">Whether its result covers more cells than this one.</param>
internal sealed record XlsxFormula(StoredSheet Sheet, int Row, int Column, string Text, string? Share, bool Spills);
