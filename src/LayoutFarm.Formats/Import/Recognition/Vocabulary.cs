using System.Text.RegularExpressions;
using LayoutFarm.Formats.Tables;

namespace LayoutFarm.Formats.Import;

/// <summary>The words that planners put above columns and on tables, in English and some German, French and Spanish.</summary>
internal static partial class Vocabulary
{
    private const string Site = "site|facility|building|hall|plant|floor|factory|halle|gebäude";
    private const string Department = "department|dept|machine|activity|work ?cent(er|re)|(work ?)?station|room|equipment"
        + "|obstacle|abteilung|maschine|bereich|atelier|département|departamento";
    private const string Code = "id|no|nr|num|number|code|#";
    private const string Amount = "((material|annual|yearly|monthly|weekly|daily|unit|no of|number of) )?"
        + "(amount|flows?|quantity|qty|trips|loads|volume|pallets|moves|frequency|demand|units|menge|flux|flujo|cantidad)";
    private const string Rate = @"( (per )?(period|hour|shift|day|week|wk|month|year|yr))?";
    private const string Of = $"(({Site}|{Department}|fixed|current|today) )?";

    // The first match wins.
    private static readonly (Role Role, Regex Words)[] Roles =
    [
        (Role.Id, Whole($"(({Department}) )?({Code})")),
        (Role.Department, Whole($"(fixed )?({Department})s?")),
        (Role.Name, Whole($"(({Department}|{Site}) )?(name|label)|bezeichnung|nom|nombre")),
        (Role.Area, Whole($"((required|min|minimum|floor|{Department}) )?(area|space|size)( (required|needed))?"
            + "|fläche|flaeche|surface|superficie|área")),
        (Role.Width, Whole($"{Of}(w|width|breadth|breite|largeur|ancho)")),
        (Role.Length, Whole($"{Of}(l|length|depth|länge|laenge|tiefe|longueur|largo)")),
        (Role.Height, Whole($"{Of}(h|height|höhe|hauteur|alto)")),
        (Role.MaxAspectRatio, Whole("((max|maximum) )?(aspect( ratio)?|ratio)( limit)?")),
        (Role.MinSide, Whole("(min|minimum) (side( length)?|width)")),
        (Role.X, Whole($"{Of}(x|left)( (pos|position|coordinate))?")),
        (Role.Y, Whole($"{Of}(y|bottom)( (pos|position|coordinate))?")),
        (Role.Fixed, Whole("(is )?(fixed|locked)( (place|position))?|fest")),
        (Role.MoveCost, Whole("(move|moving|relocation) costs?|cost (to move|of moving)")),
        (Role.From, Whole($"(from|source|origin)( ({Department}|id))?|(({Department}) )?a|von|de|desde|origen")),
        (Role.To, Whole($"(to|target|destination|dest)( ({Department}|id))?|(({Department}) )?b|nach|vers|hasta|destino")),
        (Role.Amount, Whole($"((mean|average|avg|expected) )?{Amount}{Rate}|mean|average|avg")),
        (Role.Min, Qualified("min|minimum|low|lowest")),
        (Role.Mode, Qualified("mode|(most )?likely|typical")),
        (Role.Max, Qualified("max|maximum|high|highest")),
        (Role.Sd, Qualified("sd|std|std ?dev|stdev|standard deviation|sigma")),
        (Role.UnitCost, Whole(@"((unit|handling|transport) )?cost( (per )?(unit|trip|load|pallet|move|distance))*( per)?")),
        (Role.Period, Whole("period")),
        (Role.Rating, Whole("(closeness )?rating|closeness|relationship|rel")),
        (Role.Product, Whole($"(product|part|item|sku|produkt|produit|producto)s?( (name|family|{Code}))?")),
        (Role.Route, Whole("((process|operation|production) )?(route|routing|sequence|path)|arbeitsfolge|gamme|ruta")),
        (Role.Step, Whole($"(step|op|operation|seq|stop)( ({Code}))?"
            + $"|(step|op|operation|stop|{Department})? ?[0-9]+(st|nd|rd|th)?")),
        (Role.Batch, Whole("(batch|lot|load)( size)?|units per (trip|load|pallet)")),
        (Role.Distance, Whole("distance( (measure|metric))?")),
        (Role.Horizon, Whole("(planning )?horizon")),
        (Role.ChangeTime, Whole("change time")),
    ];

    // The first match wins here too, so "Fixed columns" are obstacles and "Flow costs" are costs.
    private static readonly (TableKind Kind, Regex Words)[] Kinds =
    [
        (TableKind.Obstacles, Within("obstacles?|obstructions?|columns?|pillars?|aisles?|blocked|keep out|hindernisse")),
        (TableKind.Fixed, Within("fixed|docks?|locked")),
        (TableKind.Today, Within("today|current|existing|as is|present|positions")),
        (TableKind.Site, Within(Site)),
        (TableKind.Skip, Within("distances?")),
        (TableKind.UnitCosts, Within("costs?|kosten")),
        (TableKind.Closeness, Within("closeness|rel|relationships?|ratings?|adjacency")),
        (TableKind.Period, Within("(period|year|quarter|month|week|phase|q) ?[0-9]+")),
        (TableKind.Flows, Within("flows?|trips|loads")),
    ];

    /// <summary>Lower-case words with one space between them, however they were joined.</summary>
    public static string Words(string text) =>
        Breaks().Replace(string.Concat(text.Take(200).Select(Label.Plain)).Replace('²', '2'), " ").Trim().ToLowerInvariant();

    public static Role RoleOf(string words) => Roles.FirstOrDefault(entry => entry.Words.IsMatch(words)).Role;

    /// <summary>The kinds of table that a title, or the name of a sheet or file, suggests.</summary>
    public static IEnumerable<TableKind> KindsIn(string caption)
    {
        string words = Words(caption);
        return Kinds.Where(entry => entry.Words.IsMatch(words)).Select(entry => entry.Kind);
    }

    private static Regex Qualified(string word) => Whole($"({Amount}{Rate} )?({word})( {Amount})?{Rate}");

    private static Regex Whole(string pattern) => new($"^({pattern})$", RegexOptions.ExplicitCapture);

    private static Regex Within(string pattern) => new($@"\b({pattern})\b", RegexOptions.ExplicitCapture);

    [GeneratedRegex(@"[^\p{L}\p{N}#]+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex Breaks();
}
