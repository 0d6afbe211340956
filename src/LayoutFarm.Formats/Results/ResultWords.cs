using System.Text.RegularExpressions;
using LayoutFarm.Formats.Import.Detection.Headings;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Formats.Results;

/// <summary>What the headings of a table of results say. No list is complete, so a word in none decides nothing.</summary>
internal static class ResultWords
{
    private const string Times =
        @"(run|wall|cpu|solve|clock|comp)?times?|cpu|elapsed|duration|latency|sec(ond)?s?|ms|minutes|hours|(lauf|rechen)?zeit"
        + @"|dauer|temps|dur[ée]e|tiempo|tempo|tijd|czas|время|\w*(时间|時間)";

    private const string Efforts = "iter(ation)?s?|iterationen|eval(uation)?s?|n?fes?|generations|memory|mem";

    private const string Costs =
        @"(total|best|min|avg|mean)?costs?|\w*kosten|co[uû]ts?|cost[oe]s?|custos?|koszt|стоимость|затраты|\w*(成本|费用|費用|コスト)";

    private const string Gaps =
        @"gaps?|a?rpd|rpi|rdi|prd|dev|deviations?|mape|abweichung|lücke|[ée]cart|desv[ií]o|desviaci[oó]n|scarto|отклонение|\w*偏差";

    private const string Percents = @"percent(age)?|pct|prozent|pourcentage|porcentaje|百分比";

    private const string Shares = "accuracy|acc|recall|auc|auroc|f1|genauigkeit|exactitud|точность|准确率";

    private const string Gains =
        @"savings?|saved|gains?|improvements?|\w*ersparnis|\w*einsparung|[ée]conomies?|ahorros?|risparmio|economia";

    private const string Errors = "errors?|err|regret|excess|loss|fehler|erreur|误差";

    private const string Extremes =
        "best|worst|opt|optimal|optimum|known|bk[sv]|lb|ub|bound|min|max|ref|reference|record|literature|target|bester?|bestwert"
        + "|schranke|meilleure?|borne|mejor|cota|melhor|下界|上界";

    private const string Averages =
        "mean|average|avg|aver|median|geomean|total|mittel(wert)?|durchschnitt|moyenne|promedio|m[eé]dia|среднее|平均值?";

    private const string Fillers =
        @"[0-9#]+|values?|val|results?|response|objective|obj|ofv?|function|solution|final|found|lower|upper|limit|number"
        + "|num|s|eur|usd|mb|gb|[fxyz]|fx|wert|ergebnis|zielfunktion(swert)?|zielwert|valor|valeur|r[ée]sultat|resultado|目标值";

    private static readonly Regex Lower = Whole(
        $"{Times}|{Efforts}|{Costs}|{Gaps}|{Errors}|makespan|cmax|tardiness|lateness|flowtime|delay|wait(ing)?|distance|distanz"
        + "|distancia|length|penalty|violations?|conflicts|moves|payback|waste|rank|r?mse|mae|i?gd|tlc|mffc|mhc|fls|cvar[0-9]*");

    private static readonly Regex Higher = Whole(
        $@"{Shares}|{Gains}|hypervolumen?|hv|profits?|revenue|rewards?|throughput|yield|utili[sz]ation|utility|efficiency|speedup"
        + @"|coverage|success(es)?|wins|\w*gewinn|durchsatz|beneficio|bénéfice|lucro|прибыль|\w*(利润|收益)|超体积");

    private static readonly Regex EitherWay = Whole("scores?|fitness|pr[eé]cision");

    // These may turn the word beside them round.
    private static readonly Regex Turning =
        Whole("neg|negat(ive|ed)|minus|inv|inverse|reduction|decrease|drop|avoided|not|non|no|without|survival|between");

    private static readonly Regex Qualifier = Whole($"{Extremes}|{Averages}|{Fillers}");
    private static readonly Regex Form = Whole($"{Percents}|rate|ratio");
    private static readonly Regex Preposition = Whole("per|to|of|in|on|at|from|vs|over|pro|de|du|di");
    private static readonly Regex Time = Whole(Times);
    private static readonly Regex Percent = Whole(Percents);
    private static readonly Regex Relative = Whole($"{Gaps}|{Percents}|{Shares}|rel|relative|normali[sz]ed|rate|ratio");
    private static readonly Regex OftenRelative = Whole($"{Gains}|{Errors}");
    private static readonly Regex Filler = Whole($"{Fillers}|{Costs}");
    private static readonly Regex Numbering = Whole("id|no|nr|number|num|index|name|random|rng|test|#");

    private static readonly Regex Replicate = Whole(
        "seed|replicat(e|ion)|rep|repeat|repetition|run|trial|fold|lauf|wiederholung|graine|semilla|r[eé]plica|种子");

    private static readonly Regex Problem = Whole("problem|instance|instanz|problème|problema|inst[aâ]ncia|istanza|算例|实例");
    private static readonly Regex Dataset = Whole("data ?set|benchmark|datensatz|数据集");
    private static readonly Regex Status = Whole("status|statut|estado|stato|状态");
    private static readonly Regex Feasible = Whole("(is )?(feasible|valid)|zulässig|factible|réalisable|可行");
    private static readonly Regex Methods = Whole("methods?|algorithms?|algo|solver|heuristic|verfahren|m[eé]thode|método|算法");

    private static readonly Regex Exchanges = Whole("([2-9]|k|or) opt");

    private static readonly Regex Reference = Whole(
        "best ?known( ?(value|solution|cost))?|bk[sv]?|optimum|(lower|upper) ?bound|(untere|obere) schranke|[oó]ptimo|最优[解值]");

    // The first that matches a word of a heading decides, so that "mean time" is a time.
    private static readonly (SideFigure Kind, Regex Word)[] SideFigures =
    [
        (SideFigure.Measure, Whole(
            $"{Times}|{Efforts}|{Gaps}|{Percents}|t|sd|std|stdev|stddev|variance|rank|wins|hits|count|runs|id|no|nr|index|n|size"
            + "|departments|facilities|nodes|vertices|edges|jobs|machines|items|cities|customers|dim|dimension|year"
            + "|größe|taille")),
        (SideFigure.Extreme, Whole(Extremes)),
        (SideFigure.Average, Whole(Averages)),
    ];

    // An acronym, a letter, a version, or a word that methods are called by.
    private static readonly Regex MethodName = new(
        @"\p{Lu}.*\p{Lu}|^\p{L}$|[0-9]|(?i:our|propos|new|method|algo|solver|heuristic|search|tabu|anneal|genetic|memetic|greedy"
        + "|hybrid|random|baseline|exact|cplex|gurobi)",
        RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant);

    public static string[] Of(string heading) =>
        Vocabulary.Words(heading.Replace("%", " percent ")).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Null unless the heading leaves no doubt.</summary>
    public static Goal? GoalOf(string heading)
    {
        string[] words = Of(heading);
        bool lower = words.Any(Lower.IsMatch);
        bool turned = words.Any(Turning.IsMatch) || heading is ['-', ..] or ['1', '/', ..];
        if (lower == words.Any(Higher.IsMatch) || words.Any(EitherWay.IsMatch) || turned)
        {
            return null;
        }

        // "Handling cost" and "cost per part" are costs, but "cost recovered" is not.
        string[] unbracketed = Of(heading.Split('(', '[')[0]);
        string? noun = unbracketed.TakeWhile(word => !Preposition.IsMatch(word)).LastOrDefault(IsNoun)
            ?? words.LastOrDefault(IsNoun);
        return noun is null || !(lower ? Lower : Higher).IsMatch(noun) ? null : lower ? Goal.Min : Goal.Max;

        static bool IsNoun(string word) => !Qualifier.IsMatch(word) && !Form.IsMatch(word);
    }

    /// <summary>Whether it does not say what the numbers are, as "value" and "best" do not.</summary>
    public static bool IsNameless(string heading) => Of(heading).All(Qualifier.IsMatch);

    public static bool HintsAtHigher(string text) => Of(text).Any(word => Higher.IsMatch(word) || EitherWay.IsMatch(word));

    public static bool SaysTime(string heading) => Of(heading).Any(Time.IsMatch);

    public static bool SaysPercent(string heading) => Of(heading).Any(Percent.IsMatch);

    public static bool SaysRelative(string text) => Of(text).Any(Relative.IsMatch);

    /// <summary>Whether it names an amount with a unit of its own, as a cost does and an error may not.</summary>
    public static bool SaysAmount(string heading) => GoalOf(heading) is not null && !Of(heading).Any(OftenRelative.IsMatch);

    public static bool NamesReplicates(string heading) => Names(Replicate, heading);

    public static bool NamesProblems(string heading) => Names(Problem, heading);

    public static bool NamesDatasets(string heading) => Names(Dataset, heading);

    public static bool NamesMethods(string heading) => Names(Methods, heading);

    public static bool SaysStatus(string heading) => Of(heading).Any(Status.IsMatch);

    public static bool SaysFeasible(string heading) => Feasible.IsMatch(string.Join(' ', Of(heading)));

    public static bool LooksLikeMethod(string heading) => MethodName.IsMatch(heading);

    /// <summary>What a column beside the results holds; null if its heading has no word for such a thing.</summary>
    public static SideFigure? SideFigureIn(string heading)
    {
        string[] words = Of(heading);
        return words is [] or ["#"] || NamesReplicates(heading) || NamesProblems(heading) ? SideFigure.Measure
            : Exchanges.IsMatch(string.Join(' ', words)) ? null
            : Reference.IsMatch(string.Join(' ', words)) ? SideFigure.Reference
            : SideFigures.Where(entry => words.Any(entry.Word.IsMatch)).Select(entry => (SideFigure?)entry.Kind).FirstOrDefault();
    }

    /// <summary>The words that say whose a figure is: "ga" in "GA mean time (s)".</summary>
    public static string OwnerIn(string heading) =>
        NamesReplicates(heading) || NamesProblems(heading) || SideFigureIn(heading) == SideFigure.Reference ? ""
        : string.Join(' ', Of(heading).Where(word => !IsSide(word) && (word.All(char.IsDigit) || !Filler.IsMatch(word))));

    /// <summary>The words that say which figure it is: "mean time" in "GA mean time (s)".</summary>
    public static string FigureIn(string heading) => string.Join(' ', Of(heading).Where(IsSide));

    private static bool IsSide(string word) => SideFigures.Any(entry => entry.Word.IsMatch(word));

    private static bool Names(Regex noun, string heading) =>
        noun.IsMatch(string.Join(' ', Of(heading).Where(word => !Numbering.IsMatch(word))));

    private static Regex Whole(string pattern) => new($"^({pattern})$", RegexOptions.ExplicitCapture);
}

/// <summary>Numbers that stand beside results without being one.</summary>
internal enum SideFigure
{
    /// <summary>A size, a time, a count or a gap.</summary>
    Measure,

    /// <summary>A best-known value or a bound, in words that no method is called by.</summary>
    Reference,

    /// <summary>The same, or a method: OPT and LB can be either.</summary>
    Extreme,
    Average,
}
