using LayoutFarm.Binary;
using LayoutFarm.Numerics;
using LayoutFarm.Search.Annealing;
using LayoutFarm.Search.Engines.Aisles.Needs;
using LayoutFarm.Search.Engines.Aisles.Patterns;
using LayoutFarm.Search.Engines.Aisles.Seating;
using LayoutFarm.Search.Engines.Aisles.Skeletons;

namespace LayoutFarm.Search.Engines.Aisles.Racing;

/// <summary>Says how the coolings of a race begin: those of a new pattern, of a child, and of a runner's laps.</summary>
internal sealed class Breeder(StageContext context)
{
    // First temperatures, in mean sides. A new pattern has the first. A child that starts as its parent stands has one between
    // the next two, and any other cooling one between the last two. The lower of each two is in pulls too.
    private const double Molten = 1.5;
    private const double Hot = 1.1;
    private const double Warm = 0.5;
    private const double Mild = 0.14;

    // The shares of the children, added up: those with another runner's aisles, with new aisles, with their aisles reworked, and
    // with a band folded. The rest start as their parent stands.
    private const double Crossed = 0.18;
    private const double Redrawn = 0.36;
    private const double Reworked = 0.45;
    private const double Folded = 0.73;

    // Aisles are taken from one of so many leaders.
    private const int Donors = 40;

    // In mean sides: the highest temperature while most departments are at home. More would scatter them.
    private const double TodayHeat = 1;

    // Where there is a layout to start from, one in so many patterns is made of it, the first among them. More would polish it
    // further, and try fewer other patterns.
    private const int FromStartEvery = 4;

    // Such a pattern's temperature in mean sides, and its strictness. A hotter or laxer one drifts away.
    private const double StartHeat = 0.25;
    private const double StartStrictness = 4;

    // A small fault can be worth its usual price. So each cooling of a runner that has one is stricter by this factor, and a
    // strict new pattern has its price doubled up to so many times.
    private const double Stricter = 1.25;
    private const int MostDoublings = 8;

    private int _drawn;

    private AisleModel Model => AisleModel.Of(context.Plant);

    private Rng Rng => context.Rng;

    /// <summary>
    /// A new pattern; null if it has no bays. Where departments have homes, patterns take turns: the aisles between those, new
    /// aisles, and new aisles round some homes.
    /// </summary>
    /// <param name="strict">Whether it is more important that it keeps the rules than that it is good.</param>
    public Outset? Pattern(bool strict)
    {
        AisleModel model = Model;
        bool fromStart = model.Problem.Start is not null && _drawn % FromStartEvery == 0;
        int kind = model.Returning.Length > 0 ? _drawn % 3 : 1;
        _drawn++;
        double strictness = strict ? 1 << Rng.Below(MostDoublings) : fromStart ? StartStrictness : 1;
        return Built(
            Focus.Whole(model),
            strictness,
            fromStart ? StartHeat : Molten,
            (builder, seating) => fromStart ? builder.FromStart(seating, model.Problem.Start!)
                : kind == 0 ? builder.FromToday(seating, model.TodaysAisles)
                : builder.Afresh(seating, Staying(kind == 2 ? 1 + Rng.Below(model.Returning.Length) : 0)));
    }

    /// <summary>A child of one of a race; null if it has no bays.</summary>
    public Outset? Child(SavedArrangement parent, Race race)
    {
        double kind = Rng.Unit();
        double strictness = Model.IsSound(parent.Fault) ? 1 : parent.Strictness;
        if (kind >= Folded)
        {
            return Tempered(parent with { Strictness = strictness }, FocusIn(parent), Heat(Hot, Warm));
        }

        return Built(
            kind is >= Redrawn and < Reworked ? FocusIn(parent) : Focus.Whole(Model),
            strictness,
            Heat(Warm, Mild),
            (builder, seating) => kind < Crossed ? builder.Crossed(seating, parent, race.Pick(Donors, Rng).Best)
                : kind < Redrawn ? builder.Crossed(seating, parent, other: null)
                : kind < Reworked ? builder.Reworked(seating, parent)
                : builder.Folded(seating, parent));
    }

    /// <summary>The next cooling of a runner.</summary>
    public Outset Polish(SavedArrangement best)
    {
        double strictness = Model.IsSound(best.Fault) ? Math.Max(1, best.Strictness / 2)
            : Math.Min(1 << MostDoublings, Stricter * best.Strictness);
        return Tempered(best with { Strictness = strictness }, FocusIn(best), Heat(Warm, Mild));
    }

    public void KeepIn(Archive archive) => archive.Keep(ref _drawn);

    private double Heat(double most, double least) => new Cooling(Rng.Unit()).Between(most, Math.Min(most, least * Model.Pull));

    private Focus FocusIn(SavedArrangement saved) => Focus.Draw(Model, Array.ConvertAll(saved.Wishes, wish => wish.Centre), Rng);

    // So many of the dearest to move, and more if the budget for moves needs that.
    private FixedParts Staying(int count)
    {
        AisleModel model = Model;
        int[] dearest = [.. model.Returning.OrderByDescending(i => model.Charges[i])];
        while (count < dearest.Length && model.Allowance.Excess(dearest[count..].Sum(i => model.Allowance.Costs[i])) > 0)
        {
            count++;
        }

        return FixedParts.With(model, dearest[..count]);
    }

    private Outset? Built(Focus focus, double strictness, double heat, Func<StartBuilder, Arrangement, bool> build)
    {
        var builder = new StartBuilder(Model, focus, Rng);
        var seating = new Arrangement(Model);
        bool made = build(builder, seating);
        context.Work.Charge(context.Work.PerEvaluation + builder.Work + seating.Work);
        return made ? Tempered(SavedArrangement.Of(seating) with { Strictness = strictness }, focus, heat) : null;
    }

    private Outset Tempered(SavedArrangement start, Focus focus, double heat) =>
        new(start, focus, 2 * Model.Returning.Count(i => start.Stays[i]) > Model.Count ? Math.Min(TodayHeat, heat) : heat);
}
