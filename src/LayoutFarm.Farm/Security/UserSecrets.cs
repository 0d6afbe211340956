using System.Security.Cryptography.X509Certificates;
using LayoutFarm.Formats.Files;

namespace LayoutFarm.Farm.Security;

/// <summary>
/// The authority, certificate and token with which one user's nodes and commands know each other on loopback. The first node
/// makes them in the user's configuration folder.
/// </summary>
internal sealed class UserSecrets(string folder)
{
    private const string Host = "localhost";

    /// <summary>Those of this process's user, whether they exist yet or not.</summary>
    public static UserSecrets Own { get; } = new(Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "layoutfarm",
        "secrets"));

    public bool Exist => Directory.Exists(folder);

    public string TokenFile => Path.Combine(folder, CertificateFolder.TokenFile);

    public string Token => ApiToken.Read(TokenFile);

    public CertificateAuthority Authority => CertificateAuthority.Read(Path.Combine(folder, CertificateFolder.AuthorityFile));

    public X509Certificate2 Certificate => PemFile.WithKey(Path.Combine(folder, $"{Host}.pem"));

    /// <summary>Nodes that start together all get the same secrets, since a whole folder is put in place at once.</summary>
    public UserSecrets Made()
    {
        if (Exist)
        {
            CertificateFolder.Fill(folder, [Host]);
            return this;
        }

        string draft = $"{folder}.{Path.GetRandomFileName()}";
        try
        {
            Directory.CreateDirectory(draft);
            CertificateFolder.Fill(draft, [Host]);
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, AtomicFile.OwnerOnly | UnixFileMode.UserExecute);
                File.SetUnixFileMode(Path.Combine(draft, CertificateFolder.AuthorityFile), AtomicFile.OwnerOnly);
            }

            Directory.Move(draft, folder);
        }
        catch (IOException) when (Exist)
        {
            Directory.Delete(draft, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(folder, $"your secrets cannot be made here. {error.Message} "
                + "Set XDG_CONFIG_HOME to a folder of your own, or give --certificate and, for a coordinator, --token-file.");
        }

        return this;
    }
}
