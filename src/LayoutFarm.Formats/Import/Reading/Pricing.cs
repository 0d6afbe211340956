using LayoutFarm.Formats.Import.Drafting;

namespace LayoutFarm.Formats.Import.Reading;

/// <summary>Gives each flow and product one price, a vehicle's or its own. It asks where money would meet metres.</summary>
internal sealed class Pricing(ProblemDraft draft, string? currency, string files)
{
    private readonly string? _flagged =
        draft.Options.Vehicle is { } name ? VehicleReader.Find(name, "--vehicle", draft) : null;

    private readonly bool _movesCostMoney = currency is not null && draft.Floor.Current.Count + draft.Periods.Count > 0
        && draft.Departments.Values.Any(one => one.MoveCost.Mean > 0);

    /// <summary>Whether some trip was left to cost 1 for each unit of length.</summary>
    public bool HasGuessed { get; private set; }

    public void Apply()
    {
        if (draft.Options.UnitCost is not null && (_flagged is not null || draft.Vehicles.Count == 1))
        {
            throw new InputException("--unit-cost", $"the vehicle \"{_flagged ?? draft.Vehicles[0].Id}\" carries the flows that "
                + "have no price, and gives them its own. Leave this flag out.");
        }

        foreach (List<Flow> flows in draft.Periods.Append(draft.Flows))
        {
            for (int i = 0; i < flows.Count; i++)
            {
                Flow flow = flows[i];
                (double cost, string? vehicle) =
                    Price(flow.UnitCost, flow.Vehicle, () => $"the flow from \"{flow.From}\" to \"{flow.To}\"");
                flows[i] = flow with { UnitCost = cost, Vehicle = vehicle };
            }
        }

        for (int i = 0; i < draft.Products.Count; i++)
        {
            Product product = draft.Products[i];
            (double cost, string? vehicle) = Price(product.UnitCost, product.Vehicle, () => $"the product \"{product.Id}\"");
            draft.Products[i] = product with { UnitCost = cost, Vehicle = vehicle };
        }
    }

    private (double UnitCost, string? Vehicle) Price(double stated, string? named, Func<string> subject)
    {
        bool hasPrice = !stated.Equals(ProblemDraft.Unpriced);
        string? vehicle = named ?? (hasPrice ? null : _flagged);
        if ((vehicle ?? (draft.Vehicles is [var only] ? only.Id : null)) is { } carrier)
        {
            return !hasPrice ? (1, vehicle) : throw new InputException(files, $"{subject()} has two prices: a unit cost, and "
                + $"that of the vehicle \"{carrier}\". Leave out the unit costs with --column HEADING=skip, or the vehicles with "
                + "--table NAME=skip.");
        }

        if ((hasPrice ? stated : draft.Options.UnitCost) is { } cost)
        {
            return (cost, null);
        }

        string length = draft.Units.Unit?.Symbol ?? "unit of length";
        if (draft.Vehicles is [var first, ..])
        {
            throw new InputException(files, $"which vehicle carries {subject()}? Name it in a Vehicle column, or add "
                + $"--vehicle \"{first.Id}\", say, for all that name none. If no vehicle does, add --unit-cost C, the price of "
                + $"one trip over one {length}.");
        }

        HasGuessed = true;
        return !_movesCostMoney ? (1, null) : throw new InputException(files, $"moves cost {currency}, but {subject()} has no "
            + "price, so nothing can tell whether a move pays. Add a table headed Vehicle, Speed [m/s], Handling time [s] and "
            + $"Cost per hour. Or add --unit-cost C, the {currency} that one trip costs for each {length}.");
    }
}
