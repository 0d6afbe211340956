using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Farm.Messages;

/// <summary>What users ask of the coordinator, through the client in its own process.</summary>
internal interface IRequest;

internal interface IStudyRequest : IRequest
{
    string Id { get; }
}

/// <summary>Starts a study, or revises the one of this id and runs what is new.</summary>
internal sealed record SubmitStudy(string Id, StudyBundle Bundle, Study Study) : IRequest
{
    /// <summary>Whether a finished study with these same files runs again if its methods have changed since.</summary>
    public bool Afresh { get; init; }

    /// <summary>Whether it may take the place of another study of this id, which then becomes an earlier edition.</summary>
    public bool Replace { get; init; }
}

internal sealed record SteerStudy(string Id, StudyAction Action) : IStudyRequest;

internal sealed record GetStudy(string Id) : IStudyRequest;

/// <summary>Like <see cref="GetStudy"/>, but only once the study's journal has been read.</summary>
internal sealed record InspectStudy(string Id) : IStudyRequest;

/// <param name="Id">The study.</param>
/// <param name="Earlier">From 1, one of its earlier editions; null for its present one.</param>
internal sealed record GetResults(string Id, int? Earlier) : IStudyRequest;

internal sealed record DeleteStudy(string Id) : IStudyRequest;

internal sealed record DeletedStudy(string Id, bool Deleted = true);

internal sealed record GetFarm : IRequest;

/// <summary>A study's result files, by their paths within the results folder.</summary>
internal sealed record RenderedResults(IReadOnlyList<ResultFile> Files, bool Complete)
{
    /// <inheritdoc cref="StudyRevised.Edition"/>
    public string Edition { get; init; } = "";

    /// <summary>What could not be read. The files then have only the rest.</summary>
    public string? Damage { get; init; }
}
