using System.CommandLine;
using LayoutFarm.App.Options;
using LayoutFarm.App.Output;
using LayoutFarm.Farm.Security;

namespace LayoutFarm.App.Commands.Farm;

/// <summary><c>layoutfarm cluster certificates</c>: all that a cluster needs to go beyond loopback.</summary>
internal static class CertificatesCommand
{
    private static readonly Argument<string[]> Hosts = new("HOST")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Each coordinator's name or address as clients call it, and any name for the workers' certificate.",
    };

    private static readonly Option<string?> Out =
        SharedOptions.Out("DIR", "The folder; what it holds already is kept. [default: certificates]");

    private static readonly Option<string[]> Loopback = new("--loopback")
    {
        HelpName = "HOST",
        Description = "A coordinator whose certificate also names localhost, for curl on its own machine. "
            + "[default: the first HOST of a new folder]",
    };

    public static Command Create()
    {
        var command = new Command("certificates", "Make a certificate authority, an API token and a certificate for each host.")
        {
            Hosts, Out, Loopback,
        };
        command.SetAction(parsed =>
        {
            string folder = parsed.GetValue(Out) ?? "certificates";
            string[]? loopback = parsed.GetValue(Loopback) is [_, ..] named ? named : null;
            foreach (string file in CertificateFolder.Fill(folder, parsed.GetRequiredValue(Hosts), loopback))
            {
                Terminal.Line(Path.Combine(folder, file));
            }

            Terminal.Note($"Give each node its own .pem and {CertificateFolder.AuthorityFile}, "
                + $"and the coordinators and their administrator the {CertificateFolder.TokenFile}. "
                + $"No node needs {CertificateFolder.AuthorityKeyFile}; keep it to add hosts later.");
        });
        return command;
    }
}
