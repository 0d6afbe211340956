using LayoutFarm.Formats.Files;

namespace LayoutFarm.Formats.Export;

/// <summary>A workbook to type a plant into. It comes filled with a small made-up joinery, so that it solves as it is.</summary>
internal static class TemplateWorkbook
{
    private static readonly object?[][] Departments =
    [
        ["Goods in", 36],
        ["Timber store", 110, null, null, 3],
        ["Panel saw", null, 9, 5],
        ["CNC router", null, 7, 4],
        ["Edge banding", 45, null, null, 4],
        ["Sanding", 40, null, null, 2],
        ["Spray booth", 50, null, null, 2],
        ["Assembly", 120, null, null, 3],
        ["Packing", 60, null, null, 3, 4],
        ["Goods out", 36],
    ];

    private static readonly (string From, string To, int Trips)[] Trips =
    [
        ("Goods in", "Timber store", 60), ("Goods in", "Assembly", 12), ("Timber store", "Panel saw", 140),
        ("Timber store", "CNC router", 25), ("Panel saw", "CNC router", 70), ("Panel saw", "Edge banding", 85),
        ("CNC router", "Edge banding", 40), ("CNC router", "Sanding", 55), ("Edge banding", "Assembly", 120),
        ("Sanding", "Spray booth", 65), ("Spray booth", "Sanding", 20), ("Spray booth", "Assembly", 45),
        ("Assembly", "Packing", 95), ("Packing", "Goods out", 50),
    ];

    public static void Write(string path)
    {
        using var workbook = new WorkbookWriter();
        Add("Departments", "Give an area, or a width and length for a machine that keeps its shape. The rest is optional.",
            [
                "Department", "Area [m2]", "Width [m]", "Length [m]", "Max aspect ratio", "Min side [m]",
                "Quantity", "Clearance [m]", "May turn", "Max doors", "Group",
            ],
            Departments);

        string[] names = [.. Departments.Select(row => $"{row[0]}")];
        var trips = Trips.ToDictionary(trip => (trip.From, trip.To), trip => (object?)trip.Trips);
        Add("Flows", "Trips a week, from each row to each column. A list headed From, To, Amount, Min, Max works too.",
            ["From / to", .. names],
            [.. names.Select(from => (object?[])[from, .. names.Select(to => trips.GetValueOrDefault((from, to)))])]);

        Add("Site", "The rectangle around the whole building. The horizon is the weeks that a move has to pay for itself.",
            ["Name", "Width [m]", "Length [m]", "Aisle width [m]", "Horizon"], ["Joinery", 38, 23, 3]);
        Add("Project", "What the flows are counted over, the hours worked in it, and the most that all moves may cost.",
            ["Period", "Working hours", "Currency", "Move budget"], ["week", 40, "EUR"]);
        Add("Vehicles", "With one vehicle, every flow takes it. With several, give the flows as a list with a Vehicle column.",
            ["Vehicle", "Speed [m/s]", "Handling time [s]", "Cost per hour", "Count"], ["Pallet truck", 1.2, 45, 32]);

        string[] box = ["X [m]", "Y [m]", "Width [m]", "Length [m]"];
        Add("Obstacles", "Name each aisle and column as such. X and Y are the lower left corner, and the width runs along X.",
            ["Obstacle", .. box], ["Yard", 28, 14, 10, 9], ["Main aisle", 6, 9, 26, 3],
            ["Column A", 11.8, 17, 0.4, 0.4], ["Column B", 23.8, 4, 0.4, 0.4]);
        Add("Fixed", "Departments that stay exactly here, such as docks.",
            ["Department", .. box], ["Goods in", 0, 8, 6, 6], ["Goods out", 32, 8, 6, 6]);
        Add("Today", "Optional: where departments stand now, and the price of moving each.", ["Department", .. box, "Move cost"]);
        Add("Routes", "Optional: products and their routes, such as Panel saw > Sanding > Packing. They add to the flows.",
            ["Product", "Demand", "Min", "Max", "Batch size", "Route", "Vehicle"]);
        Add("Closeness", "Optional: A, E, I, O or U for pairs that should be near, most to least, and X for pairs to keep apart.",
            ["Department A", "Department B", "Rating"]);
        Add("Doors", "Optional: a machine's own doors, measured from its lower left corner. The use is in, out or both.",
            ["Department", "X [m]", "Y [m]", "Use"]);
        Add("Zones", "Optional: a rectangle that a department must lie in, such as the reach of a crane.",
            ["Department", .. box]);
        Add("Apart", "Optional: the least gap between the walls of two departments, against fire, fumes or noise.",
            ["Department A", "Department B", "Min distance [m]"]);
        Add("Near", "Optional: the greatest gap between the walls of two departments. At 0 they must touch.",
            ["Department A", "Department B", "Max distance [m]"]);
        AtomicFile.WriteAll([new(path, workbook.Save())]);

        void Add(string name, string advice, string[] headings, params object?[][] rows) =>
            workbook.Add(name, advice, [.. headings.Select(heading => (heading, (string?)null))], rows);
    }
}
