using LayoutFarm.Editor.Drafts;
using LayoutFarm.Editor.Storage;
using LayoutFarm.Editor.Variants;
using LayoutFarm.Search;
using LayoutFarm.Search.Contracts;
using LayoutFarm.Text;

namespace LayoutFarm.Editor.Working;

/// <summary>Takes changes one at a time, from pages and from a search, and stores each before anyone is told of it.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly Lock _lock = new();
    private readonly WorkFolder _folder;
    private readonly int _threads;
    private TaskCompletionSource _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Running? _running;
    private int _searches;

    /// <param name="folder">Where the work is stored.</param>
    /// <param name="first">The search for a variant that has no layout. Its problem is the plant.</param>
    /// <param name="threads">The most to search on.</param>
    public Workbench(WorkFolder folder, SearchTask first, int threads)
    {
        _folder = folder;
        FirstSearch = first;
        _threads = threads;
        (Workspace workspace, string? note) = folder.Load(first.Problem);
        Now = new(Revision: 1, workspace, Searching: false, note);
    }

    public Snapshot Now { get; private set; }

    public SearchTask FirstSearch { get; }

    public string FolderName => _folder.Name;

    /// <summary>The share of its budget that the search has spent; null if there is none.</summary>
    public double? Progress => _running?.Search.Progress;

    /// <summary>Shows layouts from files, goes on with the stored work, or else searches. It says which.</summary>
    public string Begin(params (string File, Draft Draft)[] given)
    {
        Workspace stored = Now.Workspace;
        Workspace shown = given is [_, ..] ? Open(stored, given)
            : stored.Variants.Count < Workspace.MostVariants ? stored.OffTheShelf()
            : stored;
        bool resumed = stored.Variants.Exists(variant => variant.Letter == shown.ActiveLetter && variant.Draft is not null);
        string notice = Now.Notice ?? (resumed ? $"{shown.Active.Title} is as you left it."
            : shown.Active.Draft is null ? "Searching for a first layout."
            : given.Length > 1 ? $"The {given.Length} layouts are open as variants."
            : $"The layout is open as {shown.Active.Title}.");
        Change(_ => shown, notice);
        if (shown.Active is { Draft: null, Shelved: null })
        {
            Start(shown.ActiveLetter, variant => SearchJob.Afresh(variant, FirstSearch), notice);
        }

        return notice;
    }

    /// <summary>Ends once the state is no longer that of a revision.</summary>
    public Task ChangeAfter(long revision)
    {
        Task next = Volatile.Read(ref _changed).Task;
        return Now.Revision == revision ? next : Task.CompletedTask;
    }

    /// <exception cref="InputException">The change is refused, or cannot be stored. Nothing has then changed.</exception>
    public Snapshot Change(Func<Workspace, Workspace> change, string? notice = null)
    {
        lock (_lock)
        {
            RequireIdle();
            return Commit(change(Now.Workspace), notice);
        }
    }

    /// <summary>Writes the files of a variant, and shows it.</summary>
    /// <param name="letter">Names it.</param>
    /// <param name="replace">Whether the planner has agreed to replace files that are not the variant's own.</param>
    /// <param name="samples">The draws behind the report's range.</param>
    /// <exception cref="ConsentNeededException">There are such files, and no such agreement.</exception>
    public Snapshot Save(char letter, bool replace, int samples)
    {
        lock (_lock)
        {
            RequireIdle();
            Variant variant = Now.Workspace.Find(letter);
            if (variant.Draft is null)
            {
                throw new InputException("There is no layout to save yet.");
            }

            if (!replace && _folder.AtRisk(variant) is [_, ..] files)
            {
                throw new ConsentNeededException(
                    $"Saving would replace {Figure.List(files, "and")}, "
                    + "which you opened, or which this variant did not write.");
            }

            string names = Figure.List([.. _folder.FilesOf(variant).Select(file => Path.GetFileName(file))], "and");
            string caveat = variant.Draft.Evaluation.Feasible ? "" : " The layout breaks a rule, and its files say so.";
            string notice = $"Saved {names} in {Path.GetFullPath(_folder.Name)}.{caveat}";
            Variant saved = _folder.Save(variant, variant.Draft.Appraised(samples, FirstSearch.Seed));
            return Commit(Now.Workspace.Showing(letter).With(saved), notice);
        }
    }

    /// <summary>Starts to improve a variant for some time, or to find its first layout.</summary>
    public Snapshot Search(char letter, TimeSpan time) => Start(letter, variant => variant.Draft is null
        ? SearchJob.Afresh(variant, FirstSearch)
        : SearchJob.Improving(variant, FirstSearch, time, unchecked(FirstSearch.Seed + ++_searches), _threads));

    /// <summary>Asks the search to end with what it has. A later revision tells that it did.</summary>
    public Snapshot Stop()
    {
        _running?.Stop.Cancel();
        return Now;
    }

    /// <summary>Waits for the search to store its best.</summary>
    public void Dispose()
    {
        Running? running = _running;
        running?.Stop.Cancel();
        running?.Thread.Join();
    }

    // The first is shown. Several are told apart by the names of their files.
    private Workspace Open(Workspace workspace, (string File, Draft Draft)[] layouts)
    {
        char? first = null;
        foreach ((string file, Draft draft) in layouts)
        {
            workspace = _folder.Author(workspace, file) is { } own
                ? workspace.Showing(own.Letter)
                : workspace.Opening(draft, layouts.Length > 1 ? Path.GetFileNameWithoutExtension(file) : "");
            first ??= workspace.ActiveLetter;
        }

        return workspace.Showing(first!.Value);
    }

    private Snapshot Start(char letter, Func<Variant, SearchJob> plan, string? notice = null)
    {
        lock (_lock)
        {
            RequireIdle();
            Workspace workspace = Now.Workspace.Showing(letter).OffTheShelf();
            SearchJob job = plan(workspace.Active);
            var search = new SearchRun(job.Task, layout => Show(job, layout));
            var stop = new CancellationTokenSource();
            _running = new(search, stop, new Thread(() => Run(job, search, stop.Token)) { Name = "search" });
            _running.Thread.Start();
            return Publish(workspace, notice);
        }
    }

    private void Run(SearchJob job, SearchRun search, CancellationToken stop)
    {
        string notice;
        try
        {
            SearchResult result = search.Run(_threads, stop);
            Show(job, result.Layout);
            notice = job.Verdict(result);
        }
        catch (Exception error)
        {
            // An exception that left this thread would end the process, and the page with it.
            notice = error is OperationCanceledException
                ? "The search was stopped before it had found anything."
                : $"The search failed: {error.Message}";
        }

        lock (_lock)
        {
            _running = null;
            Publish(Now.Workspace, notice);
        }
    }

    private void Show(SearchJob job, Layout layout)
    {
        if (job.With(layout) is { } variant)
        {
            lock (_lock)
            {
                Commit(Now.Workspace.With(variant), notice: null);
            }
        }
    }

    private void RequireIdle()
    {
        if (_running is not null)
        {
            throw new InputException("A search is running. Stop it first.");
        }
    }

    private Snapshot Commit(Workspace workspace, string? notice)
    {
        _folder.Store(workspace);
        return Publish(workspace, notice);
    }

    private Snapshot Publish(Workspace workspace, string? notice)
    {
        Now = new(Now.Revision + 1, workspace, _running is not null, notice);
        Interlocked.Exchange(ref _changed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        return Now;
    }

    private sealed record Running(SearchRun Search, CancellationTokenSource Stop, Thread Thread);
}
