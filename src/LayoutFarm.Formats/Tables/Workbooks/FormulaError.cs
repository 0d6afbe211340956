namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>What a cell holds when its formula failed. It must never pass for an empty cell.</summary>
/// <param name="Shown">What the spreadsheet shows, such as <c>#REF!</c>.</param>
internal sealed record FormulaError(string Shown)
{
    /// <summary>That of a formula which was saved without its value, and is more than arithmetic.</summary>
    public static FormulaError Unsaved { get; } = new("no value");

    public string Cause => $"the formula here gives {Shown}. " + (this == Unsaved
        ? "Open the workbook in Excel or LibreOffice and save it, so that the value is stored."
        : "Mend it, or type a number.");
}
