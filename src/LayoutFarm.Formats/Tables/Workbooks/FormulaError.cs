namespace LayoutFarm.Formats.Tables.Workbooks;

/// <summary>What a cell holds when its formula failed. It must never pass for an empty cell.</summary>
/// <param name="Shown">What the spreadsheet shows, such as <c>#REF!</c>.</param>
internal sealed record FormulaError(string Shown);
