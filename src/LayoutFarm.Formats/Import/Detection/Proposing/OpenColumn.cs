using LayoutFarm.Formats.Import.Detection.Evidence;
using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Formats.Import.Located;
using LayoutFarm.Formats.Import.Mapping;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Problems;

namespace LayoutFarm.Formats.Import.Detection.Proposing;

/// <summary>A column of a list that has no role yet: whether it may matter, and what is worth offering for it.</summary>
internal sealed class OpenColumn(TableArea area, int column, IReadOnlyList<TableArea> areas, ScanContext context)
{
    // A column with more values is not offered as a filter, and one that counts fewer rows may as well be storeys.
    private const int MostChoices = 12;
    private const int LeastCounted = 4;

    // What a list may lack, the likeliest first.
    private static readonly ColumnRole[] Offers =
        [ColumnRole.Wing, ColumnRole.Amount, ColumnRole.Batch, ColumnRole.Count, ColumnRole.Name];

    private readonly SheetCell[] _cells = [.. area.Rows.Select(row => area.View[row, column]).Where(cell => !cell.IsBlank)];
    private ColumnRole? _likeliest;

    public SheetCell Head => area.HeadingAt(column);

    public string Key => area.KeyOf(column);

    public string InFlags => field ??= area.InFlags(column, areas);

    public string Quoted => Head.IsEmpty ? "this column" : Head.Quoted;

    public LengthUnit? Unit => area.Mapped.GetValueOrDefault(column)?.Unit;

    public double Greatest => Numbers.Max() ?? 0;

    public bool IsStorey => Vocabulary.SaysStorey(Head.Text) || Values.Take(MostChoices).Any(Vocabulary.NamesStorey);

    /// <summary>Whether it has a value for most rows, or a sign of changing one. Remarks and one text for all do not.</summary>
    public bool Matters => this switch
    {
        _ when area.Mapping.Source is not null && area.Mapped.ContainsKey(column) => true,
        { Values: [] } => false,
        { Advice: not "" } or { Likeliest: ColumnRole.Wing } => true,
        { IsStorey: true } => Values.Length > 1 || HasBlanks,
        { Hinted: not ColumnRole.Skip } => Values is not [var only] || only != (Hinted == ColumnRole.Count ? "1" : "0"),
        _ => !context.IsLayout && 2 * _cells.Length >= area.Rows.Length && !Vocabulary.SaysRemark(Head.Text) && !CountsRows
            && !(Values is [var same] && (same == "0" || (!_cells[0].IsFigure && !HasBlanks))),
    };

    /// <summary>What the user must do for it to count, if no role will do.</summary>
    public string Advice => field ??= !Reads(ColumnRole.Batch) ? ""
        : Values.Take(MostChoices).Count(Vocabulary.SaysSpanOfTime) > 1 ? "Bring all amounts to one span of time. "
        : (Vocabulary.SaysBothWays(Head.Text) && Values is not ["0"]) || Values.Any(Vocabulary.SaysBothWays)
            ? "Give each direction a row of its own. "
        : "";

    /// <summary>The role to offer: one that its words hint at, or that its list lacks, if its values suit it.</summary>
    public ColumnRole Likeliest => _likeliest ??= Advice != "" ? ColumnRole.Skip
        : (IsStorey ? [ColumnRole.Wing] : area.Missing.Select(gone => gone.Role ?? ColumnRole.Skip).Prepend(Hinted)
            .Concat(Offers.Where(role => Lacks(role) && IsPlausible(role))))
            .FirstOrDefault(role => Reads(role) && Suits(role));

    /// <summary>The flags that keep the rows with each of its values, if it sorts them into a few groups.</summary>
    public string[] Choices
    {
        get
        {
            bool sorts = IsStorey || (Values.Length > 1 && Values.Length < _cells.Length && Hinted == ColumnRole.Skip
                && Heading.UnitIn(Head.Text) is null);
            return !sorts || Values.Length > MostChoices || !Values.All(Label.IsSafeInQuotes) ? []
                : HasBlanks ? [Only(""), .. Values.Select(value => $"{Only(value)} {Only("")}")]
                : [.. Values.Select(Only)];
        }
    }

    private string[] Values => field ??= [.. _cells.Select(cell => cell.Text).DistinctBy(Label.Key)];

    private bool HasBlanks => _cells.Length < area.Rows.Length;

    private IEnumerable<double?> Numbers =>
        _cells.Select(cell => Figures.In(cell with { Value = cell.Text.TrimEnd('°', ' ') }, context.Options));

    private ColumnRole Hinted => Heading.Of(Head, context.Options) switch
    {
        { Counts: true } when Reads(ColumnRole.Wing) => ColumnRole.Count,
        { Role: var said } when Reads(said) && (!Roles.IsName(said) || Lacks(said)) => said,
        _ => Reads(ColumnRole.Wing) ? Vocabulary.AlarmIn(Head.Text) : ColumnRole.Skip,
    };

    private bool CountsRows => _cells.Length >= (Head.IsEmpty ? 2 : LeastCounted) && Figures.CountUp(_cells);

    private string Only(string value) => $"--only \"{Head.LabelInFlags}={value}\"";

    private bool Reads(ColumnRole role) => Roles.Of(area.Mapping.Kind ?? TableKind.Skip).Contains(role);

    private bool Lacks(ColumnRole role) => !area.Mapping.Columns.Any(other =>
        other.Role == role || (role == ColumnRole.Amount && Roles.IsAmount(other.Role ?? ColumnRole.Skip)));

    private bool IsPlausible(ColumnRole role) => role switch
    {
        ColumnRole.Name => Reads(ColumnRole.Wing) && Values.Length == area.Rows.Length && !_cells.Any(cell => cell.IsFigure),
        ColumnRole.Count => Heading.UnitIn(Head.Text) is null
            && Numbers.All(number => number is > 0 and <= CountColumns.MostLikely),
        ColumnRole.Batch => Numbers.All(number => number % 1 == 0),
        ColumnRole.Amount => Reads(ColumnRole.Batch) && Lacks(ColumnRole.UnitCost) && Numbers.All(number => number >= 0)
            && (Reads(ColumnRole.From) || !areas.Any(other => other.Mapping.Kind is TableKind.Routes or TableKind.Demand
                && other.Mapping.Columns.Any(one => Roles.IsAmount(one.Role ?? ColumnRole.Skip)))),
        _ => true,
    };

    private bool Suits(ColumnRole role) => role switch
    {
        ColumnRole.Wing => TellsNamesApart(),
        ColumnRole.Count => Numbers.All(number => number is >= 0 and <= Limits.Departments && double.IsInteger(number.Value)),
        ColumnRole.Batch => Numbers.All(number => number > 0),
        ColumnRole.Rotation => YesNo.AreAll(_cells) || Numbers.All(degrees => degrees % 90 == 0),
        _ => !Roles.IsNumeric(role) || _cells.All(cell => cell.Text.Any(char.IsDigit)),
    };

    private bool TellsNamesApart()
    {
        SheetCell[] ids = [.. area.Mapped.Where(other => Roles.IsLabel(other.Value.Role ?? ColumnRole.Skip))
            .OrderBy(other => other.Value.Role).Take(1).Select(other => area.HeadingAt(other.Key))];
        return area.Mapping is { Kind: TableKind.Departments, Rooms: false } && ids is [var id]
            && !ListColumns.AreUnique(area.Rows, id) && ListColumns.AreUnique(area.Rows, id, Head);
    }
}
