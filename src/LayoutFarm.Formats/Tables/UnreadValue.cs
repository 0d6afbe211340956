namespace LayoutFarm.Formats.Tables;

/// <summary>The value of a cell that ExcelDataReader reports as empty although it is not. All numbers count from 0.</summary>
internal sealed record UnreadValue(int Sheet, int Row, int Column, object? Value);
