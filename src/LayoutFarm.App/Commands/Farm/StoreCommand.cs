using System.CommandLine;
using System.Data.Common;
using System.Globalization;
using System.Text.Json;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Api;
using LayoutFarm.Farm.Hosting;
using LayoutFarm.Farm.Maintenance;
using LayoutFarm.Farm.Storage;
using LayoutFarm.Text;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm store</c>: checks, copies and mends a journal, without a coordinator.</summary>
internal static class StoreCommand
{
    private static readonly Argument<string> Store =
        new("STORE") { Description = "An SQLite file, a folder of results, or a postgresql:// URL." };

    private static readonly Option<string?> BackupOut =
        SharedOptions.Out("FILE", "A new file, or the URL of an empty database. [default: STORE.backup-TIME]");

    private static readonly Option<string?> SalvageOut =
        SharedOptions.Out("FILE", "A new file, or the URL of an empty database. [default: in place, keeping the damaged store]");

    private static readonly Option<bool> Json = SharedOptions.Json();

    private static string Now => DateTime.UtcNow.ToString("yyyyMMdd-HHmmss", CultureInfo.InvariantCulture);

    public static Command Create() => new("store", "Check, copy or mend a journal.")
    {
        On(new("verify", "Read every record, and say what is damaged or missing."), Verify),
        On(new("backup", "Copy a journal, also while it is in use, and verify the copy.") { BackupOut }, Backup),
        On(new("salvage", "Make a sound journal of all that can be read in a damaged one.") { SalvageOut }, Salvage),
    };

    private static Command On(Command command, Func<JournalStore, ParseResult, int> action)
    {
        command.Add(Store);
        command.Add(Json);
        command.SetAction(parsed =>
        {
            using JournalStore store = Existing(parsed.GetRequiredValue(Store));
            try
            {
                return action(store, parsed);
            }
            catch (DbException fault)
            {
                Terminal.Error(store.Complaint(fault).Message);
                return ExitCode.Failed;
            }
        });
        return command;
    }

    private static JournalStore Existing(string location)
    {
        string named = Directory.Exists(location) ? Path.Combine(location, LocalFarm.JournalFile) : location;
        var store = JournalStore.At(named, Store.Name);
        return store is SqliteStore file && !File.Exists(file.FullPath)
            ? throw new InputException($"{store}", "there is no such file.")
            : store;
    }

    private static int Verify(JournalStore store, ParseResult parsed) => Print(store, StoreCheck.Of(store), parsed);

    private static int Backup(JournalStore store, ParseResult parsed)
    {
        string usual = $"{(store is SqliteStore ? store : "layoutfarm.db")}.backup-{Now}";
        using var copy = JournalStore.At(parsed.GetValue(BackupOut) ?? usual, BackupOut.Name);
        StoreCopies.Backup(store, copy);
        Terminal.Note($"Copied {store} to {copy}.");
        return Verify(copy, parsed);
    }

    private static int Salvage(JournalStore store, ParseResult parsed)
    {
        using JournalStore? copy = parsed.GetValue(SalvageOut) is { } named ? JournalStore.At(named, SalvageOut.Name) : null;
        if (copy is not null)
        {
            StoreCopies.Salvage(store, copy);
        }
        else if (StoreCheck.Of(store) is { Sound: true } sound)
        {
            Terminal.Note("There is nothing to salvage.");
            return Print(store, sound, parsed);
        }
        else
        {
            Terminal.Note($"The damaged journal is kept as {StoreCopies.Salvage(store, Now)}.");
        }

        StoreReport report = StoreCheck.Of(copy ?? store);
        report.Salvaged.ForEach(loss => Terminal.Note($"{loss.Part}: {loss.Cause}"));
        if (report.Salvaged.Select(loss => loss.Study).OfType<string>().Distinct().ToArray() is [_, ..] studies)
        {
            Terminal.Note($"Submit or run {Figure.List(studies, "and")} again, which repeats only the runs that are lost.");
        }

        return Print(copy ?? store, report, parsed);
    }

    private static int Print(JournalStore store, StoreReport report, ParseResult parsed)
    {
        if (parsed.GetValue(Json))
        {
            Terminal.Json(JsonSerializer.SerializeToNode(report, ApiJson.Options)!);
        }
        else if (report.Sound)
        {
            string studies = report.Studies == 1 ? "1 study" : $"{Figure.Whole(report.Studies)} studies";
            Terminal.Line($"{store} is sound: {studies}, in {Figure.Count(report.Records, "record")}.");
        }
        else
        {
            report.Damage.ForEach(fault => Terminal.Line($"{fault.Part}: {fault.Cause}"));
        }

        if (!report.Sound)
        {
            Terminal.Error($"{store} is damaged. {store.WayOutOfDamage}");
        }
        else if (!report.Checksums)
        {
            Terminal.Note("An earlier release wrote it, without checksums. It gets them when it is first used.");
        }

        return report.Sound ? ExitCode.Done : ExitCode.Failed;
    }
}
