namespace LayoutFarm.Formats.Parsing;

/// <summary>What stands between the whole part of a number and its fraction. The other mark groups thousands.</summary>
internal enum DecimalMark
{
    Point,
    Comma,
}
