using LayoutFarm.Studies.Designs;
using MessagePack;

namespace LayoutFarm.Farm.Messages;

/// <summary>Every round decided so far. A later release follows them, even where its own tests would decide otherwise.</summary>
/// <param name="Rounds">In order.</param>
/// <param name="Final">Whether the study ended with them.</param>
[MessagePackObject]
internal sealed record RoundsAdded([property: Key(0)] RoundRecord[] Rounds, [property: Key(1)] bool Final) : ILedgerEvent
{
    public static RoundsAdded None { get; } = new([], Final: false);

    /// <summary>The number of the record of the submission that these rounds belong to.</summary>
    [Key(2)]
    public long? Submission { get; init; }

    public static RoundsAdded Of(Study study, IEnumerable<Round> rounds, bool final) => new(
        [.. rounds.Select(round => new RoundRecord(round.Reason, [.. round.Ranges.Select(range => Record(study, range))]))],
        final);

    /// <summary>The round to take at an index, given what the schedule decides today. Null ends the study.</summary>
    public Round? Overrule(Study study, int index, Round? decided)
    {
        if (index >= Rounds.Length)
        {
            return Final ? null : decided;
        }

        // The schedule's own round may carry more than is stored, such as the comparison behind it.
        ReplicateRange[] stored = [.. Rounds[index].Ranges.Select(range => Restore(study, range))];
        return decided is not null && decided.Ranges.Select(Identity).SequenceEqual(stored.Select(Identity))
            ? decided
            : new Round(stored, Rounds[index].Reason);
    }

    private static (int, string, int, int) Identity(ReplicateRange range) =>
        (range.Cell.Index, range.Cell.Recipe.Key, range.First, range.Last);

    private static RangeRecord Record(Study study, ReplicateRange range)
    {
        Cell cell = range.Cell;
        AddedCell? added = cell.Index < study.Cells.Count ? null : new([.. cell.Levels], RecipeRecord.Of(cell.Recipe), Model());
        return new(cell.Index, range.First, range.Last, added);

        int Model() => study.Cells.FirstOrDefault(IsModel)?.Index ?? 0;

        bool IsModel(Cell own) => own.Recipe.Method == cell.Recipe.Method && ReferenceEquals(own.Problem, cell.Problem);
    }

    private static ReplicateRange Restore(Study study, RangeRecord range)
    {
        Cell model = study.Cells[range.Added?.Model ?? 0];
        Cell cell = range.Added is { } added
            ? new(range.Cell, added.Levels, model.Problem, added.Recipe.Restore(model.Recipe))
            : study.Cells[range.Cell];
        return new(cell, range.First, range.Last);
    }
}

[MessagePackObject]
internal sealed record RoundRecord([property: Key(0)] string Reason, [property: Key(1)] RangeRecord[] Ranges);

[MessagePackObject]
internal sealed record RangeRecord(
    [property: Key(0)] int Cell, [property: Key(1)] int First, [property: Key(2)] int Last, [property: Key(3)] AddedCell? Added);

/// <summary>
/// A cell that a round adds to the study. It has the problem and the method of its model among the study's own.
/// </summary>
[MessagePackObject]
internal sealed record AddedCell(
    [property: Key(0)] string[] Levels, [property: Key(1)] RecipeRecord Recipe, [property: Key(2)] int Model = 0);
