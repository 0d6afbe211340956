using System.Text.Json.Nodes;
using LayoutFarm.Checks;
using LayoutFarm.Formats.Documents;
using LayoutFarm.Formats.Parsing;
using LayoutFarm.Problems;
using LayoutFarm.Text;

namespace LayoutFarm.Formats.Problems;

/// <summary>A problem file's vehicles, the period that they work, and which one each flow takes.</summary>
internal sealed class VehicleDocument
{
    private readonly NameIndex _ids;

    public VehicleDocument(DocumentNode? list)
    {
        Vehicles = [.. list?.Items().Select(ReadVehicle) ?? []];
        _ids = new(Vehicles.Select(vehicle => vehicle.Id));
    }

    public Vehicle[] Vehicles { get; }

    /// <summary>A name alone will do.</summary>
    public static WorkPeriod? ReadPeriod(DocumentNode? node) => node switch
    {
        null => null,
        { Kind: DocumentNodeKind.Scalar } when !node.Text().Any(char.IsLetter) =>
            throw node.Expected("a name and hours, as in {name: year, hours: 3400}"),
        { Kind: DocumentNodeKind.Scalar } => new(node.Text(), Hours: null),
        _ => new(
            node.Only("a period", "name", "hours").Optional("name")?.Text() is { Length: > 0 } name ? name : null,
            node.Optional("hours")?.Number()),
    };

    public static JsonObject? Write(WorkPeriod? period) =>
        period is null ? null : JsonText.Map(("name", period.Name), ("hours", period.Hours));

    public static JsonObject Write(Vehicle vehicle) => JsonText.Map(
        ("id", vehicle.Id),
        ("speed", vehicle.Speed),
        ("handlingTime", vehicle.HandlingTime == 0 ? null : vehicle.HandlingTime),
        ("costPerHour", vehicle.CostPerHour),
        ("count", vehicle.Count));

    /// <summary>The vehicle that a flow or product names. Only a file can tell a unit cost of 1 from none.</summary>
    public string? NamedBy(DocumentNode carried)
    {
        string? named = carried.Optional("vehicle")?.Text() is { Length: > 0 } text ? _ids.Resolve(text) : null;
        Vehicle? vehicle = named is null && Vehicles is [var only] ? only : Array.Find(Vehicles, one => one.Id == named);
        return carried.Optional("unitCost") switch
        {
            { } price when vehicle is not null => throw price.Error(VehicleCheck.PricedTwice(vehicle)),
            null when named is null && Vehicles.Length > 1 => throw carried.Error("this has no price. Give it a vehicle ("
                + $"{Figure.List([.. Vehicles.Select(one => one.Id)], "or")}), or a unitCost if none of them carries it."),
            _ => named,
        };
    }

    private static Vehicle ReadVehicle(DocumentNode node)
    {
        node.Only("a vehicle", "id", "speed", "handlingTime", "costPerHour", "count");
        return new(node.Required("id").Text(), node.Required("speed").Number(), node.Required("costPerHour").Number())
        {
            HandlingTime = node.Optional("handlingTime")?.Number() ?? 0,
            Count = (int?)node.Optional("count")?.Whole(1, Limits.Vehicles),
        };
    }
}
