using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Planning;

namespace LayoutFarm.Farm.Messages;

/// <summary>What users ask of the coordinator, through the client in its own process.</summary>
internal interface IRequest;

internal interface IStudyRequest : IRequest
{
    string Id { get; }
}

/// <summary>Starts a study, or revises the one of this id and runs what is new.</summary>
internal sealed record SubmitStudy(string Id, StudyBundle Bundle, Study Study) : IRequest;

internal sealed record SteerStudy(string Id, StudyAction Action) : IStudyRequest;

internal sealed record GetStudy(string Id) : IStudyRequest;

internal sealed record GetResults(string Id) : IStudyRequest;

internal sealed record GetFarm : IRequest;

/// <summary>A study's result files, by their paths within the results folder.</summary>
internal sealed record RenderedResults(IReadOnlyList<ResultFile> Files, bool Complete);
