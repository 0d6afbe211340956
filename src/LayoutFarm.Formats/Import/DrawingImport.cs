using LayoutFarm.Formats.Cad;
using LayoutFarm.Formats.Import.CadPlans;
using LayoutFarm.Formats.Import.Detection.Recognition;
using LayoutFarm.Formats.Import.Drafting;
using LayoutFarm.Formats.Import.Layouts;
using LayoutFarm.Text;
using NetTopologySuite.Geometries;

namespace LayoutFarm.Formats.Import;

/// <summary>What the drawings among a planner's files add: a plan gives the building, and an export today's layout.</summary>
internal sealed class DrawingImport(IReadOnlyList<CadDrawing> drawings)
{
    private readonly CadDrawing[] _exports = [.. drawings.Where(DxfNames.IsExport)];
    private CadImport? _plan;

    /// <summary>The ids of the departments that the exports have as blocks.</summary>
    public IEnumerable<string> Departments => _exports.SelectMany(export => export.Exploded(DxfNames.IsDepartment))
        .OfType<CadBlock>().Select(block => block.Attribute(DxfNames.IdTag)!);

    /// <summary>An export shows the building too, which counts only if nothing else gives the site.</summary>
    public void ReadBuilding(bool lacksSite, ProblemDraft draft)
    {
        IEnumerable<CadItem> items = drawings.SelectMany(drawing => drawing.Items.Concat(drawing.Leaves));
        IEnumerable<string> stated = draft.Options.Layers.Keys.Where(name => name != "*" || drawings is []);
        StrayFlags.Refuse("--layer", "a layer", stated, items.Select(item => item.Layer));
        CadDrawing[] plans = [.. drawings.Except(_exports)];
        if (plans is [var first, var second, ..])
        {
            throw new InputException(second.File, $"this is a second plan, after {first.File}. Bind them into one in CAD.");
        }

        if (plans.Concat(lacksSite ? _exports : []).FirstOrDefault() is { } plan)
        {
            _plan = ReadPlan(plan, draft);
        }
    }

    public void ReadToday(Site site, ProblemDraft draft)
    {
        var expected = CadTransform.Of(draft.Floor.Cad?.Frame, draft.Units.Unit?.Symbol, site);
        foreach (CadDrawing export in _exports)
        {
            var drawn = new DrawnPlaces(export, site, expected, draft);
            List<PlacedDepartment> places = drawn.In(drawn.Periods()[0]);
            foreach (PlacedDepartment placed in places)
            {
                draft.Floor.AddToday(placed.Name, _ => placed.Box, placed.Source);
            }

            draft.Notes.Understand(export.File, $"today's places of {Figure.Count(places.Count, "department")}.");
        }

        _plan?.Finish();
    }

    private static CadImport ReadPlan(CadDrawing plan, ProblemDraft draft)
    {
        try
        {
            return new(plan, draft);
        }
        catch (TopologyException error)
        {
            throw new InputException(plan.File,
                $"its lines are too tangled to find the floor: {error.Message}. Copy the walls to a new drawing.");
        }
    }
}
