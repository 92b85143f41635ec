namespace Congest.Hosting;

/// <summary>
/// A file that takes its place only when it is whole. So a path that cannot be written is known before a run, and a
/// run that fails destroys nothing. Until then it is a draft that the system removes even if the process is killed.
/// </summary>
sealed class OutputFile : IDisposable
{
    readonly string target;

    // False for a pipe or a device, which is written directly.
    readonly bool isDraft;

    OutputFile(string name, string target, FileStream stream, bool isDraft)
    {
        Name = name;
        Stream = stream;
        this.target = target;
        this.isDraft = isDraft;
    }

    public string Name { get; }

    public FileStream Stream { get; }

    public bool WouldReplace => isDraft && File.Exists(target);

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
                if (!existing.CanSeek || IsDevice(target)) return new(path, target, existing, isDraft: false);
                existing.Dispose();
            }

            return new OutputFile(path, target, OpenDraft(target), isDraft: true);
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

    public bool Collides(OutputFile other) => isDraft && target == other.target;

    /// <summary>Puts the file in its place. What an interrupted run wrote replaces nothing.</summary>
    public void Finish(bool wasInterrupted, Action<string> note)
    {
        if (wasInterrupted && WouldReplace) note($"{Name} was left as it was, since the run was interrupted.");
        else Commit();
    }

    public void Commit()
    {
        if (isDraft) CopyToTarget();
        Stream.Dispose();
    }

    public void Dispose() => Stream.Dispose();

    // On Unix a file without a name lives for as long as it is open. Windows has an option for the same.
    static FileStream OpenDraft(string target)
    {
        var path = TemporaryNameBeside(target);
        var options = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
        var draft = new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, 0, options);
        if (!OperatingSystem.IsWindows()) File.Delete(path);
        return draft;
    }

    static string TemporaryNameBeside(string target) =>
        Path.Join(Path.GetDirectoryName(target), $".congest-{Path.GetRandomFileName()}");

    static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);

    static string Resolve(string path)
    {
        var file = new FileInfo(path);
        return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!).FullName;
    }

    // A draft cannot be given a name again. Its copy is renamed, so that the target is never half written.
    void CopyToTarget()
    {
        var copy = TemporaryNameBeside(target);
        try
        {
            Stream.Position = 0;
            using (var file = new FileStream(copy, FileMode.CreateNew, FileAccess.Write)) Stream.CopyTo(file);
            if (WouldReplace && !OperatingSystem.IsWindows()) File.SetUnixFileMode(copy, File.GetUnixFileMode(target));
            File.Move(copy, target, overwrite: true);
        }
        finally
        {
            File.Delete(copy);
        }
    }
}
