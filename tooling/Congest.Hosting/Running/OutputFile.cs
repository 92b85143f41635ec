namespace Congest.Hosting;

/// <summary>
/// A file that is written under another name and renamed when it is whole. So a path that cannot be written is known
/// before a run, and a run that fails destroys nothing.
/// </summary>
sealed class OutputFile : IDisposable
{
    readonly string target;

    // Null for a pipe or a device, which is written directly.
    readonly string? temporary;

    OutputFile(string name, string target, string? temporary, FileStream stream)
    {
        (Name, this.target, this.temporary, Stream) = (name, target, temporary, stream);
        AppDomain.CurrentDomain.ProcessExit += Discard;
    }

    public string Name { get; }

    public FileStream Stream { get; }

    public bool WouldReplace => temporary is not null && File.Exists(target);

    public static OutputFile Create(string path, string? inputPath = null)
    {
        try
        {
            if (path is "" or "-") throw new IOException("it needs the name of a file");
            if (Directory.Exists(path)) throw new IOException("it is a folder");
            var target = IsDevice(Path.GetFullPath(path)) ? Path.GetFullPath(path) : Resolve(path);
            if (File.Exists(inputPath) && target == Resolve(inputPath)) throw new IOException("it is the input");
            if (File.Exists(target))
            {
                // Opening it changes nothing, and shows whether we may write to it.
                var existing =
                    new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
                if (!existing.CanSeek || IsDevice(target)) return new OutputFile(path, target, null, existing);
                existing.Dispose();
            }

            var temporary = Path.Join(Path.GetDirectoryName(target), $".congest-{Path.GetRandomFileName()}");
            var stream =
                new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            return new OutputFile(path, target, temporary, stream);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var cause = fault switch
            {
                DirectoryNotFoundException or FileNotFoundException => "its folder does not exist or takes no files",
                UnauthorizedAccessException => "permission is denied",
                _ => fault.Message.TrimEnd('.'),
            };
            throw new AppException($"\"{path}\" cannot be written: {cause}. Give another path.");
        }
    }

    public bool Collides(OutputFile other) => temporary is not null && target == other.target;

    /// <summary>Puts the file in its place. What an interrupted run wrote replaces nothing.</summary>
    public void Finish(bool wasInterrupted, Action<string> note)
    {
        if (wasInterrupted && WouldReplace) note($"{Name} was left as it was, since the run was interrupted.");
        else Commit();
    }

    public void Commit()
    {
        Stream.Dispose();
        if (temporary is null) return;
        if (WouldReplace && !OperatingSystem.IsWindows()) File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
        File.Move(temporary, target, overwrite: true);
    }

    public void Dispose()
    {
        AppDomain.CurrentDomain.ProcessExit -= Discard;
        Stream.Dispose();
        Discard(this, EventArgs.Empty);
    }

    static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }

    void Discard(object? sender, EventArgs ignored)
    {
        if (File.Exists(temporary)) File.Delete(temporary);
    }
}
