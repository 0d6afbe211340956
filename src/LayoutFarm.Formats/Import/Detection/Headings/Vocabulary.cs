using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Options;
using LayoutFarm.Formats.Parsing;

namespace LayoutFarm.Formats.Import.Detection.Headings;

/// <summary>The words that planners put above columns and on tables, in English and some German, French and Spanish.</summary>
internal static class Vocabulary
{
    private const string Site = "site|facility|building|hall|plant|floor|factory|halle|gebäude";
    private const string Department = "department|dept|machine|activity|work ?cent(er|re)|(work ?)?station|room|equipment"
        + "|obstacle|abteilung|maschine|bereich|atelier|département|departamento";
    private const string Code = "id|no|nr|num|number|code|#";
    private const string Amount = "((material|annual|yearly|monthly|weekly|daily|unit|no of|number of) )?"
        + "(amount|flows?|quantity|qty|trips|loads|volume|pallets|moves|frequency|demand|units|menge|flux|flujo|cantidad)";
    private const string Rate = @"( (per )?(period|hour|shift|day|week|wk|month|year|yr))?";
    private const string Of = $"(({Site}|{Department}|fixed|current|today|door|zone|size|dimensions?|position|location) )?";
    private const string Area = "(area|space|size|footprint|fläche)";
    private const string Each = $"(each|per (unit|item|piece|{Department}))";
    private const string Many = "count|quantity|qty|copies|pcs|pieces|instances|anzahl|stück|stückzahl|quantité|cantidad";
    private const string Things = $"({Department}|unit|item|copie)s?";
    private const string Needed = "( (required|needed|installed))?";
    private const string Gap = "clearance|spacing|gap|safety (margin|distance|zone)|abstand|sicherheitsabstand";
    private const string Turning = "turn|turned|turning|rotate|rotated|rotation";
    private const string Centre = "(c|centre|center|centroid|mid|middle)";

    private const string Spell = "(shift|day|week|wk|month|quarter|year|yr|annum|period)";
    private const string Loading = "(un)?load(ing)?|pick ?up|drop ?off";

    // The first match wins.
    private static readonly (ColumnRole Role, Regex Words)[] Meanings =
    [
        (ColumnRole.Id, Whole($"(({Department}) )?({Code})")),
        (ColumnRole.Department, Whole($"(fixed )?({Department})s?")),
        (ColumnRole.Name, Whole($"(({Department}|{Site}) )?(name|label)|bezeichnung|nom|nombre")),
        (ColumnRole.Area, Whole($"((required|min|minimum|floor|unit|{Department}) )?{Area}( (required|needed|{Each}))?"
            + "|flaeche|surface|superficie|área")),
        (ColumnRole.TotalArea, Whole($"total ((required|floor) )?{Area}{Needed}|{Area} (in )?total|gesamtfläche")),
        (ColumnRole.Width, Whole($"{Of}(w|width|breadth|breite|largeur|ancho)")),
        (ColumnRole.Length, Whole($"{Of}(l|length|depth|länge|laenge|tiefe|longueur|largo)")),
        (ColumnRole.Height, Whole($"{Of}(h|height|höhe|hauteur|alto)")),
        (ColumnRole.MaxAspectRatio, Whole("((max|maximum) )?(aspect( ratio)?|ratio)( limit)?")),
        (ColumnRole.MinSide, Whole("(min|minimum) (side( length)?|width)")),
        (ColumnRole.X, Whole($"{Of}(x|left)( (pos|position|coordinate))?")),
        (ColumnRole.Y, Whole($"{Of}(y|bottom)( (pos|position|coordinate))?")),
        (ColumnRole.CentreX, Whole($"{Of}({Centre} ?x|x ?{Centre})")),
        (ColumnRole.CentreY, Whole($"{Of}({Centre} ?y|y ?{Centre})")),
        (ColumnRole.Fixed, Whole("(is )?(fixed|locked)( (place|position))?|fest")),
        (ColumnRole.Movable, Whole("move?able|(may|can)( be)? moved?|relocatable")),
        (ColumnRole.MoveCost, Whole("(move|moving|relocation) costs?|cost (to move|of moving)")),
        (ColumnRole.From, Whole($"(from|source|origin)( ({Department}|id))?|(({Department}) )?a|von|de|desde|origen")),
        (ColumnRole.To, Whole($"(to|target|destination|dest)( ({Department}|id))?|(({Department}) )?b|nach|vers|hasta|destino")),
        (ColumnRole.Amount, Whole($"((mean|average|avg|expected) )?{Amount}{Rate}|mean|average|avg")),
        (ColumnRole.Min, Qualified("min|minimum|low|lowest")),
        (ColumnRole.Mode, Qualified("mode|(most )?likely|typical")),
        (ColumnRole.Max, Qualified("max|maximum|high|highest")),
        (ColumnRole.Sd, Qualified("sd|std|std ?dev|stdev|standard deviation|sigma")),
        (ColumnRole.UnitCost, Whole(@"((unit|handling|transport) )?cost( (per )?(unit|trip|load|pallet|move|distance))*( per)?")),
        (ColumnRole.Period, Whole("period")),
        (ColumnRole.Rating, Whole("(closeness )?rating|closeness|relationship|rel")),
        (ColumnRole.Product, Whole($"(product|part|item|sku|produkt|produit|producto)s?( (name|family|{Code}))?")),
        (ColumnRole.Route, Whole("((process|operation|production) )?(route|routing|sequence|path)|arbeitsfolge|gamme|ruta")),
        (ColumnRole.Step, Whole($"(step|op|operation|seq|stop)( ({Code}))?"
            + $"|(step|op|operation|stop|{Department})? ?[0-9]+(st|nd|rd|th)?")),
        (ColumnRole.Batch, Whole("(batch|lot|load)( size)?|(units|parts|pieces|items|qty|quantity) per (trip|load|pallet|move)")),
        (ColumnRole.Distance, Whole("distance( (measure|metric))?")),
        (ColumnRole.Horizon, Whole("(planning )?horizon")),
        (ColumnRole.ChangeTime, Whole("change time")),
        (ColumnRole.AisleWidth, Whole("aisle width")),
        (ColumnRole.Count, Whole($"({Things} )?({Many}){Needed}|({Many}|{Code})( of)? {Things}{Needed}|how many"
            + $"|nos|(no|number) off|({Things}|no|number) (required|needed|installed)")),
        (ColumnRole.Clearance, Whole($"((min|minimum|required|safety|service|{Department}) )?({Gap}){Needed}")),
        (ColumnRole.MayTurn, Whole($"(may|can|allow)( be)? ({Turning})|({Turning}) allowed|rotat(e)?able|turn|rotate|drehbar")),
        (ColumnRole.KeepOrientation, Whole($"(keep|fixed|lock|locked) (orientation|rotation)|(no|do not) ({Turning})")),
        (ColumnRole.Rotation, Whole("(rotation|orientation|angle|rot|drehung|winkel)( angle)?( (in )?(deg|degrees))?")),
        (ColumnRole.MaxDoors, Whole($"(max|maximum|most)( ({Code})( of)?)? doors")),
        (ColumnRole.Wing, Whole("wing")),
        (ColumnRole.Use, Whole("(door )?use")),
        (ColumnRole.Apart, Whole("(min|minimum|least) (distance|separation)|separation|(keep )?apart")),
        (ColumnRole.Near, Whole("(max|maximum|greatest) (distance|gap)|keep near")),
        (ColumnRole.Vehicle, Whole("(vehicle|fahrzeug|véhicule|vehículo)( (type|kind|name|id))?|(means|mode) of transport")),
        (ColumnRole.Speed, Whole(@"((travel|driving|average|avg|mean|vehicle) )?(speed|geschwindigkeit|vitesse|velocidad)"
            + @"( (in )?(\w+ (per )?(s|sec|second|min|minute|h|hr|hour)|mph|kph|kmh|fpm))?")),
        (ColumnRole.HandlingTime, Whole($"((handling|{Loading}) time|load(ing)? (and )?unload(ing)?( time)?)( per trip)?"
            + "( (in )?(s|secs?|seconds|mins?|minutes|h|hours))?")),
        (ColumnRole.CostPerHour, Whole(@"(cost|rate|price)( \w{3})? ((per|an) )?(h|hr|hour)( \w{3})?|hourly (cost|rate)( \w{3})?"
            + "|stundensatz")),
        (ColumnRole.Hours, Whole($"((working|work|operating|available) )?hours( worked)? ((a|per|in a) )?{Spell}"
            + "|(working|operating|period|annual|yearly|monthly|weekly|daily) hours")),
        (ColumnRole.Currency, Whole("currency|währung|devise|moneda")),
        (ColumnRole.MoveBudget, Whole(@"((move|moving|relocation) budget|budget for( the)? moves)( \w{3})?")),
    ];

    // The first match wins here too, so "Fixed columns" are obstacles and "Flow costs" are costs.
    private static readonly (TableKind Kind, Regex Words)[] Kinds =
    [
        (TableKind.Obstacles, Within("obstacles?|obstructions?|columns?|pillars?|aisles?|blocked|keep out|hindernisse")),
        (TableKind.Fixed, Within("fixed|docks?|locked")),
        (TableKind.Today, Within("today|current|existing|as is|present|positions")),
        (TableKind.Site, Within(Site)),
        (TableKind.Doors, Within("doors?")),
        (TableKind.Zones, Within("zones?")),
        (TableKind.Apart, Within("apart|separations?|(min|minimum) distances?")),
        (TableKind.Near, Within("near|(max|maximum) distances?")),
        (TableKind.Distances, Within("distances?|dist|entfernung(en)?")),
        (TableKind.UnitCosts, Within("costs?|kosten")),
        (TableKind.Closeness, Within("closeness|rel|relationships?|ratings?|adjacency")),
        (TableKind.Period, Within("(period|year|quarter|month|week|phase|q) ?[0-9]+")),
        (TableKind.Flows, Within("flows?|trips|loads")),
    ];

    private static readonly Regex Counts = Whole(Many);
    private static readonly Regex CountsOrNot = Whole($"amount|menge|number|({Department}|unit|item)s");
    private static readonly Regex Groups = Whole($"(({Department}) )?(group|gruppe|groupe|grupo)");
    private static readonly Regex FleetSizes = Whole($"{Many}|number|fleet( size)?|((number|no) of )?vehicles");
    private static readonly Regex People = Within("(staff|head|people|persons?|(operator|worker|employee|shift|part|order)s?)");
    private static readonly Regex Trips = Within("trips|loads|moves|pallets|frequency");
    private static readonly Regex Spans = Whole("(per )?(hour|shift|day|week|month|year)|(hour|dai|week|month|year)ly");
    private static readonly Regex BothWays = Within("(return|back|reverse) (trips|flows?|loads)|(both|two) ways?|bidirectional");
    private static readonly Regex Prices = Within("costs?|rate|rent|price|tariff|per|kosten|preis");
    private static readonly Regex Storey = Whole($"(floor|storey|story|level)( ({Code}|name|level))?");
    private static readonly Regex Storeys = Within("(ground|first|upper|1st) floor|storey|mezzanine|upstairs|basement");
    private static readonly Regex AnyStorey = Within("(floor|storey|story|level) ?[0-9]*");
    private static readonly Regex Remarks = Within("(note|remark|comment|description|reason|owner|group|colou?r)s?");

    // Words that may change what a department is, wherever they stand in a heading.
    private static readonly (ColumnRole Role, Regex Words)[] Alarms =
    [
        (ColumnRole.Clearance, Within($"({Gap})s?|clear(?! height)|(margin|buffer|safety).* (m|mm|cm|ft|in)")),
        (ColumnRole.Rotation, Within(@"rotat\w*|orient\w*|angle")),
        (ColumnRole.Count, Within($"{Many}|how many|multiplicity|identical")),
        (ColumnRole.Area, Within($"(planned|future|new|proposed|target) {Area}")),
    ];

    public static string Words(string text) => Label.Words(text);

    public static ColumnRole RoleOf(string words) => Meanings.FirstOrDefault(entry => entry.Words.IsMatch(words)).Role;

    /// <summary>The kinds of table that a title, or the name of a sheet or file, suggests.</summary>
    public static IEnumerable<TableKind> KindsIn(string caption)
    {
        string words = Words(caption);
        return Kinds.Where(entry => entry.Words.IsMatch(words)).Select(entry => entry.Kind);
    }

    /// <summary>The role that a heading hints at without naming it, where passing over it could give another plant.</summary>
    public static ColumnRole AlarmIn(string heading) => Words(heading) is var words && !People.IsMatch(words)
        ? Alarms.FirstOrDefault(entry => entry.Words.IsMatch(words)).Role
        : ColumnRole.Skip;

    /// <summary>Whether a heading, which in a list of flows would be the amount, counts the machines in a list of them.</summary>
    public static bool SaysCount(string heading) => Counts.IsMatch(Words(heading));

    public static bool MaySayCount(string heading) => CountsOrNot.IsMatch(Words(heading));

    /// <summary>Whether an amount is counted in loads already.</summary>
    public static bool SaysTrips(string heading) => Trips.IsMatch(Words(heading));

    public static bool SaysSpanOfTime(string text) => Spans.IsMatch(Words(text));

    public static bool SaysBothWays(string text) => BothWays.IsMatch(Words(text));

    /// <summary>The word is too common to head a list by itself, so it has a role only in a list of departments.</summary>
    public static bool SaysGroup(string heading) => Groups.IsMatch(Words(heading));

    /// <summary>Whether a heading counts the vehicles, if it stands in a list of them.</summary>
    public static bool SaysFleetSize(string heading) => FleetSizes.IsMatch(Words(heading));

    public static bool SaysPrice(string heading) => Prices.IsMatch(Words(heading));

    public static bool SaysStorey(string heading) => Storey.IsMatch(Words(heading));

    public static bool NamesStorey(string value) => Storeys.IsMatch(Words(value));

    public static bool MentionsStorey(string title) => NamesStorey(title) || AnyStorey.IsMatch(Words(title));

    /// <summary>Whether a column is only for people to read.</summary>
    public static bool SaysRemark(string heading) => Remarks.IsMatch(Words(heading));

    private static Regex Qualified(string word) => Whole($"({Amount}{Rate} )?({word})( {Amount})?{Rate}");

    private static Regex Whole(string pattern) => new($"^({pattern})$", RegexOptions.ExplicitCapture);

    private static Regex Within(string pattern) => new($@"\b({pattern})\b", RegexOptions.ExplicitCapture);
}
