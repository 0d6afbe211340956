using System.Globalization;
using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Edits;
using LayoutFarm.Editor.Storage;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Editor.Views;
using LayoutFarm.Editor.Working;
using LayoutFarm.Formats.Drawing;
using LayoutFarm.Search.Model.Objectives;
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

    // How long a page waits to hear of a change: while a search has progress to show, and otherwise. It then also
    // hears whether the problem's file has changed.
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(2);

    private readonly WeightedObjective _objective = WeightedObjective.For(bench.FirstSearch);
    private Draft? _tried;

    private Problem Problem => bench.FirstSearch.Problem;

    public void Map(IEndpointRouteBuilder app)
    {
        app.MapGet("/plant", Exchange.Question(_ => PlantView.Of(Problem, bench.FolderName)));
        app.MapGet("/view", Exchange.Question(_ => View(bench.Now)));
        app.MapGet("/news", NewsAsync);
        app.MapGet("/flows", Exchange.Question(Flows));
        app.MapGet("/comparison", Exchange.Question(_ => Comparison()));
        app.MapGet("/drawing", Exchange.Question(Drawing));
        app.MapGet("/print", Exchange.Question(Print));
        app.MapPost("/outline", Exchange.Question<Edit>(Outline));
        app.MapPost("/trial", Exchange.Question<Edit>(Trial));

        app.MapPost("/edit", Exchange.Command<Edit>(Edit));
        app.MapPost("/undo", Exchange.Command(letter => Step(letter, variant => variant.Undone())));
        app.MapPost("/redo", Exchange.Command(letter => Step(letter, variant => variant.Redone())));
        app.MapPost("/show", Exchange.Command(letter => Change(letter, workspace => workspace)));
        app.MapPost("/rename", Exchange.Command<string>((letter, name) => Change(letter, workspace => workspace.Renamed(name))));
        app.MapPost("/branch", Exchange.Command(letter => Change(letter, workspace => workspace.Branched())));
        app.MapPost("/delete", Exchange.Command(letter => Change(letter, workspace => workspace.WithoutActive())));
        app.MapPost("/save", Exchange.Command<bool>(Save));
        app.MapPost("/search", Exchange.Command<double>((letter, seconds) => View(bench.Search(letter, Duration(seconds)))));
        app.MapPost("/stop", Exchange.Command(_ => View(bench.Stop())));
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

    private Variant Find(char letter) => bench.Now.Workspace.Find(letter);

    private PageView Change(char letter, Func<Workspace, Workspace> change) =>
        View(bench.Change(workspace => change(workspace.Showing(letter))));

    private PageView Step(char letter, Func<Variant, Variant> change) =>
        Change(letter, workspace => workspace.With(change(workspace.Active)));

    private PageView Save(char letter, bool replace)
    {
        watch.RequireUnchanged();
        return View(bench.Save(letter, replace, samples));
    }

    private ComparisonView Comparison()
    {
        watch.RequireUnchanged();
        return ComparisonView.Of(Problem, bench.Now.Workspace, samples, bench.FirstSearch.Seed);
    }

    private async Task NewsAsync(HttpContext context)
    {
        using var gone = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
        Task change = bench.ChangeAfter(Number(context.Request, "after"));
        await change.WaitAsync(bench.Now.Searching ? Tick : Quiet, gone.Token)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await Exchange.WriteAsync(context, new { bench.Now.Revision, bench.Progress, watch.Warning });
    }

    private FlowView[] Flows(HttpRequest request)
    {
        var subject = Subject.Of(DraftOf(Find(Exchange.VariantOf(request))), Number(request, "department"));
        return FlowView.Of(subject.Draft, subject.Index);
    }

    // Where an edit would put things. It routes only a row that shifts into a lane, so it keeps up with a drag.
    private object Outline(char letter, Edit edit)
    {
        Step step = edit.Apply(DraftOf(Find(letter)));
        return new
        {
            step.Label,
            Boxes = step.Spots.Select(spot => spot.Box),
            Doors = step.Spots[0].Doors?.Select(door => door.At) ?? [],
        };
    }

    // What an edit would cost.
    private DraftView Trial(char letter, Edit edit)
    {
        Variant variant = Find(letter);
        Draft draft = DraftOf(variant);
        Draft tried = _tried = draft.With(edit.Apply(draft).Spots);
        return DraftView.Of(tried, draft, variant.Opening, _objective);
    }

    // The status would otherwise go on telling of an earlier change.
    private PageView Edit(char letter, Edit edit)
    {
        Draft? before = Find(letter).Draft;
        PageView view = Step(letter, variant => Edited(variant, edit));
        return Find(letter).Draft == before ? view with { Notice = "That has changed nothing." } : view;
    }

    // A drag usually ends where it was last tried, and that draft has been routed already.
    private Variant Edited(Variant variant, Edit edit)
    {
        Variant edited = variant.After(edit.Apply(DraftOf(variant)));
        return edited != variant && _tried is { } tried && tried.Spots.SequenceEqual(edited.Draft!.Spots)
            ? edited with { Draft = tried }
            : edited;
    }

    private string Drawing(HttpRequest request)
    {
        Draft draft = DraftOf(Find(Exchange.VariantOf(request)));
        return SvgDrawing.Bare(Problem, draft.Layout, draft.Evaluation);
    }

    private object Print(HttpRequest request)
    {
        watch.RequireUnchanged();
        Variant variant = Find(Exchange.VariantOf(request));
        string paper = request.Query["paper"].ToString();
        var print = ScaledPrint.Of(Problem, DraftOf(variant).Layout, $"{variant.Title}, {Problem.Name}", paper, DateTime.Now);
        return new { print.Svg, print.Width, print.Height, ScaledPrint.Margin };
    }
}
