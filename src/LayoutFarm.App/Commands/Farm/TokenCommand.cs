using System.CommandLine;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Api;
using LayoutFarm.Farm.Messages;
using LayoutFarm.Farm.Security;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm cluster token</c>: lets a person use the farm, or shuts them out.</summary>
internal static class TokenCommand
{
    private static readonly Argument<string?> Name =
        new("NAME") { Arity = ArgumentArity.ZeroOrOne, Description = "Whose it is. [default: list everyone who has one]" };

    private static readonly Option<bool> Admin =
        new("--admin") { Description = "It may also change others' studies, the nodes and the tokens." };

    private static readonly Option<bool> Revoke =
        new("--revoke") { Description = "End every token of this name at once. The studies stay." };

    public static Command Create() =>
        ApiCall.Bind(new("token", "Make a token for a person, or revoke theirs.") { Name, Admin, Revoke }, RunAsync);

    private static async Task<int> RunAsync(ApiCall call)
    {
        (bool admin, bool revoke) = (call.Parsed.GetValue(Admin), call.Parsed.GetValue(Revoke));
        if (call.Parsed.GetValue(Name) is not { } given)
        {
            return admin || revoke
                ? throw new InputException("Say whose token it is: layoutfarm cluster token NAME.")
                : call.Print(await call.Farm.GetAsync<Person[]>("tokens", call.Cancellation), List);
        }

        string name = TokenRoutes.CheckName(given);
        string route = $"tokens/{Uri.EscapeDataString(name)}";
        return !revoke ? call.Print(await call.Farm.PostAsync<NamedToken>($"{route}?admin={admin}", call.Cancellation), Show)
            : admin ? throw new InputException(Revoke.Name, $"it ends every token of {name}, so leave out {Admin.Name}.")
            : call.Print(
                await call.Farm.DeleteAsync<Person[]>(route, call.Cancellation),
                _ => Terminal.Line($"The tokens of {name} are revoked."));
    }

    private static void Show(NamedToken token)
    {
        Terminal.Line(token.Token);
        Terminal.Note($"Give this to {token.Name}, for {ApiToken.Variable}. It is not shown again.");
    }

    private static void List(Person[] people) => Terminal.Table(
        ["name", "may change"],
        people.Prepend(Person.Administrator).Select(one => (string[])[one.Name, one.Admin ? "everything" : "their own studies"]));
}
