using System.Globalization;
using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Edits;
using LayoutFarm.Editor.Storage;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Editor.Views;
using LayoutFarm.Editor.Working;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Search.Costs.Objectives;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace LayoutFarm.Editor.Server;

/// <summary>What the page may ask. The two ship together, so these routes are no part of the public interface.</summary>
/// <param name="bench">The work.</param>
/// <param name="watch">The file that its problem came from.</param>
/// <param name="samples">The draws of a comparison.</param>
/// <param name="stopping">Set when the server is to end.</param>
internal sealed class EditorRoutes(Workbench bench, ProblemWatch watch, int samples, CancellationToken stopping)
{
    private const double LongestSearch = 24 * 3600;

    // How long a page waits to hear of a change: while a search has progress to show, and otherwise.
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(25);

    private readonly WeightedObjective _objective = WeightedObjective.For(bench.FirstSearch);
    private Draft? _tried;

    private Problem Problem => bench.FirstSearch.Problem;

    private Variant Active => bench.Now.Workspace.Active;

    public void Map(IEndpointRouteBuilder app)
    {
        app.MapGet("/plant", Exchange.Question(_ => PlantView.Of(Problem, bench.FolderName)));
        app.MapGet("/view", Exchange.Question(_ => View(bench.Now)));
        app.MapGet("/news", NewsAsync);
        app.MapGet("/flows", Exchange.Question(Flows));
        app.MapGet("/comparison",
            Exchange.Question(_ => ComparisonView.Of(Problem, bench.Now.Workspace, samples, bench.FirstSearch.Seed)));
        app.MapGet("/drawing", Exchange.Question(Drawing));
        app.MapGet("/print", Exchange.Question(Print));
        app.MapPost("/outline", Exchange.Question<Edit>(Outline));
        app.MapPost("/trial", Exchange.Question<Edit>(Trial));

        app.MapPost("/edit", Exchange.Command<Edit>(edit => Change(variant => Edited(variant, edit))));
        app.MapPost("/undo", Exchange.Command(() => Change(variant => variant.Undone())));
        app.MapPost("/redo", Exchange.Command(() => Change(variant => variant.Redone())));
        app.MapPost("/show", Exchange.Command<char>(letter => View(bench.Change(workspace => workspace.Showing(letter)))));
        app.MapPost("/rename", Exchange.Command<string>(name => View(bench.Change(workspace => workspace.Renamed(name)))));
        app.MapPost("/branch", Exchange.Command(() => View(bench.Change(workspace => workspace.Branched()))));
        app.MapPost("/delete", Exchange.Command(() => View(bench.Change(workspace => workspace.WithoutActive()))));
        app.MapPost("/save", Exchange.Command<bool>(replace => View(bench.Save(replace))));
        app.MapPost("/search", Exchange.Command<double>(seconds => View(bench.Search(Duration(seconds)))));
        app.MapPost("/stop", Exchange.Command(() => View(bench.Stop())));
    }

    private static Draft DraftOf(Variant variant) => variant.Draft ?? throw new InputException("There is no layout yet.");

    private static TimeSpan Duration(double seconds) => seconds is >= 1 and <= LongestSearch
        ? TimeSpan.FromSeconds(seconds)
        : throw new InputException("A search takes from a second to a day.");

    private static int Number(HttpRequest request, string key) =>
        int.TryParse(request.Query[key], CultureInfo.InvariantCulture, out int number)
            ? number
            : throw new InputException($"The request lacks the number \"{key}\".");

    private PageView View(Snapshot snapshot) => PageView.Of(snapshot, watch.Warning, _objective);

    private PageView Change(Func<Variant, Variant> change) =>
        View(bench.Change(workspace => workspace.With(change(workspace.Active))));

    private async Task NewsAsync(HttpContext context)
    {
        using var gone = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
        Task change = bench.ChangeAfter(Number(context.Request, "after"));
        await change.WaitAsync(bench.Now.Searching ? Tick : Quiet, gone.Token)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Exchange.WriteAsync(context, new { bench.Now.Revision, bench.Progress });
    }

    private FlowView[] Flows(HttpRequest request)
    {
        var subject = Subject.Of(DraftOf(Active), Number(request, "department"));
        return FlowView.Of(subject.Draft, subject.Index);
    }

    // Where an edit would put things. It routes nothing, so it keeps up with a drag in any plant.
    private object Outline(Edit edit)
    {
        Spot spot = edit.Apply(DraftOf(Active)).Spots[0];
        return new { spot.Box, Doors = spot.Doors?.Select(door => door.At) ?? [] };
    }

    // What an edit would cost.
    private DraftView Trial(Edit edit)
    {
        Variant variant = Active;
        Draft draft = DraftOf(variant);
        Draft tried = _tried = draft.With(edit.Apply(draft).Spots);
        return DraftView.Of(tried, draft, variant.Opening, _objective);
    }

    // A drag usually ends where it was last tried, and that draft has been routed already.
    private Variant Edited(Variant variant, Edit edit)
    {
        Variant edited = variant.After(edit.Apply(DraftOf(variant)));
        return _tried is { } tried && tried.Spots.SequenceEqual(edited.Draft!.Spots) ? edited with { Draft = tried } : edited;
    }

    private string Drawing(HttpRequest request)
    {
        Variant variant = bench.Now.Workspace.Find(request.Query["variant"].ToString().FirstOrDefault('?'));
        return SvgDrawing.Of(Problem, DraftOf(variant).Layout);
    }

    private object Print(HttpRequest request)
    {
        Variant variant = Active;
        string paper = request.Query["paper"].ToString();
        var print = ScaledPrint.Of(Problem, DraftOf(variant).Layout, $"{variant.Title}, {Problem.Name}", paper);
        return new { print.Svg, print.Width, print.Height, ScaledPrint.Margin };
    }
}
