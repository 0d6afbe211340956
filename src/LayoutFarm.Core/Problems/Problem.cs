using System.Collections.ObjectModel;
using LayoutFarm.Geometry;
using LayoutFarm.Problems;

namespace LayoutFarm;

/// <summary>A plant to lay out: a site, the departments that go on it and the flows between them.</summary>
public sealed record Problem
{
    /// <summary>What reports and drawings call the problem.</summary>
    public string Name { get; init; } = "";

    /// <summary>Where the data came from.</summary>
    public string? Source { get; init; }

    /// <summary>The unit of length, for labels only.</summary>
    public string? Units { get; init; }

    /// <summary>The unit of money, such as EUR, for labels only.</summary>
    public string? Currency { get; init; }

    /// <summary>What amounts are counted over, and the hours that are worked in it.</summary>
    public WorkPeriod? Period { get; init; }

    /// <summary>The kinds of vehicle that carry the flows, and so price them.</summary>
    public IReadOnlyList<Vehicle> Vehicles { get; init; } = [];

    /// <summary>The floor that holds the departments.</summary>
    public required Site Site { get; init; }

    /// <summary>How the distance between two centres is measured.</summary>
    public Distance Distance { get; init; } = Distance.Rectilinear;

    /// <summary>How material moves along aisles. Without it, distances run from centre to centre.</summary>
    public Travel? Travel { get; init; }

    /// <summary>The departments, each with its own id.</summary>
    public required IReadOnlyList<Department> Departments { get; init; }

    /// <summary>The directed flows. Each counts once.</summary>
    public IReadOnlyList<Flow> Flows { get; init; } = [];

    /// <summary>Flows given as routes.</summary>
    public IReadOnlyList<Product> Products { get; init; } = [];

    /// <summary>Wishes for nearness that are not flows. A chart lists each pair once.</summary>
    public IReadOnlyList<Closeness> Closeness { get; init; } = [];

    /// <summary>The pairs that must stand apart.</summary>
    public IReadOnlyList<Separation> Apart { get; init; } = [];

    /// <summary>The pairs that must stand near each other.</summary>
    public IReadOnlyList<Nearness> Near { get; init; } = [];

    /// <summary>Today's layout, if the plant is running. It may hold departments since removed, and lack new ones.</summary>
    public IReadOnlyList<Placement> Current { get; init; } = [];

    /// <summary>The most that all moves may cost, at mean values. Without it, there is no limit.</summary>
    public double? MoveBudget { get; init; }

    /// <summary>The periods in the product's life.</summary>
    public double Horizon { get; init; } = 1;

    /// <summary>The periods that pass before the layout changes; less than the horizon.</summary>
    public Quantity ChangeTime { get; init; } = 0;

    /// <summary>The periods of a plan that has one layout for each.</summary>
    public IReadOnlyList<Period> Periods { get; init; } = [];

    /// <summary>For an assignment problem: the distance from each location to each. Each department takes one.</summary>
    public IReadOnlyList<IReadOnlyList<double>>? LocationDistances { get; init; }

    /// <summary>Where the site lies in the building's CAD plan. It matters only to drawings.</summary>
    internal CadFrame? Cad { get; init; }

    /// <summary>The corners of each department that is no rectangle today. <see cref="Current"/> has its main part.</summary>
    internal IReadOnlyDictionary<string, Point[]> CurrentOutlines { get; init; } = ReadOnlyDictionary<string, Point[]>.Empty;

    /// <summary>The step that a search rounds places and sides to; zero for none. No file holds it.</summary>
    internal double Snap { get; init; }

    /// <summary>The rectangles that a search starts from, in order and feasible or not. No file holds them.</summary>
    internal IReadOnlyList<Placement>? Start { get; init; }

    internal bool IsUncertain => DrawnQuantities.Any(quantity => quantity.Sd > 0);

    /// <summary>Whether material moves in loads of a stated size or on vehicles, so that <see cref="InTrips"/> differs.</summary>
    internal bool HasUnitLoads => Vehicles.Count > 0 || Products.Any(product => product.UnitLoad != 1)
        || Periods.SelectMany(period => period.Flows).Concat(Flows).Any(flow => flow.UnitLoad != 1);

    internal double DepartmentArea => Departments.Sum(department => department.Area);

    /// <summary>The share of the site that no department needs, obstacles included.</summary>
    internal double FreeShare => 1 - DepartmentArea / Site.Area;

    /// <summary>All that a simulation draws and that can change the total cost.</summary>
    private IEnumerable<Quantity> DrawnQuantities => AllFlows().Select(flow => flow.Amount)
        .Concat(Current.Count + Periods.Count > 0 ? Departments.Select(department => department.MoveCost) : [])
        .Append(ChangeTime);

    /// <summary>Whether a normal quantity has zero, or a time of change the horizon, within so many sd of its mean.</summary>
    internal bool HasWideNormal(double sds) =>
        DrawnQuantities.Any(quantity => quantity is NormalQuantity(> 0 and var mean, var sd) && mean < sds * sd)
        || (ChangeTime is NormalQuantity(> 0 and var time, var spread) && Horizon - time < sds * spread);

    /// <summary>
    /// Everything that moves, in trips: the flows, then each product's legs, and so on for each period if there are any. Each
    /// names its vehicle and has that one's price. The cost of one layout is the sum of their <see cref="Flow.Load"/> times
    /// their distance.
    /// </summary>
    internal Flow[] AllFlows() => Periods.Count > 0
        ? [.. EachPeriod().SelectMany(period => period.AllFlows())]
        : [.. Flows.Concat(Products.SelectMany(product => product.Legs)).Select(flow => Priced(flow.InTrips()))];

    /// <summary>The vehicle of a flow or product that names this one, or none.</summary>
    internal Vehicle? VehicleOf(string? named) =>
        named is not null ? Vehicles.FirstOrDefault(vehicle => vehicle.Id == named) : Vehicles is [var only] ? only : null;

    /// <summary>The same problem with every amount and demand counted in trips, and unit costs in place of vehicles.</summary>
    internal Problem InTrips() => !HasUnitLoads ? this : this with
    {
        Vehicles = [],
        Flows = PlainTrips(Flows),
        Products = [.. Products.Select(product =>
            product.InTrips() with { UnitCost = VehicleOf(product.Vehicle)?.UnitCost ?? product.UnitCost, Vehicle = null })],
        Periods = [.. Periods.Select(period => period with { Flows = PlainTrips(period.Flows) })],
    };

    /// <summary>Some figure of each of <see cref="AllFlows"/>, between positions in <see cref="Departments"/>.</summary>
    internal IEnumerable<(int From, int To, double Figure)> Legs(Func<Flow, double> figure)
    {
        Dictionary<string, int> index = IndexById();
        return AllFlows().Select(flow => (index[flow.From], index[flow.To], figure(flow)));
    }

    /// <summary>One period, counted from 0, as a problem with no past and no future.</summary>
    internal Problem InPeriod(int period) => this with
    {
        Departments = Periods[period].Departments ?? Departments,
        Flows = [.. Flows, .. Periods[period].Flows],
        Periods = [],
        Current = [],
        MoveBudget = null,
        Start = Periods[period].Start,
    };

    /// <summary>Each period as a problem of its own; the problem itself if it has none.</summary>
    internal IEnumerable<Problem> EachPeriod() =>
        Periods.Count > 0 ? Enumerable.Range(0, Periods.Count).Select(InPeriod) : [this];

    /// <summary>Each department's position in <see cref="Departments"/>, by id.</summary>
    internal Dictionary<string, int> IndexById() =>
        Departments.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);

    /// <summary>What people are shown for each department: its name, with its id where another has the same name.</summary>
    internal string[] Titles()
    {
        Dictionary<string, int> uses = Departments.CountBy(department => department.Label).ToDictionary();
        return [.. Departments.Select(one => uses[one.Label] > 1 && one.Label != one.Id ? $"{one.Label} ({one.Id})" : one.Label)];
    }

    /// <summary>The same by id, for <see cref="Errors.Sentence.ToString(Func{string, string})"/>.</summary>
    internal Func<string, string> TitleById()
    {
        Dictionary<string, string> titles = Departments.Select(department => department.Id).Zip(Titles()).ToDictionary();
        return id => titles[id];
    }

    /// <summary>The problem without its labels, which no result depends on.</summary>
    internal Problem Unlabelled() => this with
    {
        Name = "",
        Source = null,
        Units = null,
        Currency = null,
        Period = Period?.Hours is { } hours ? new(Name: null, hours) : null,
        Cad = null,
        Site = Site with { Names = ReadOnlyDictionary<Rectangle, string>.Empty },
        Departments = [.. Departments.Select(department => department with { Name = null, Group = null })],
    };

    private Flow Priced(Flow flow) =>
        VehicleOf(flow.Vehicle) is { } vehicle ? flow with { UnitCost = vehicle.UnitCost, Vehicle = vehicle.Id } : flow;

    private Flow[] PlainTrips(IEnumerable<Flow> flows) =>
        [.. flows.Select(flow => Priced(flow.InTrips()) with { Vehicle = null })];
}
