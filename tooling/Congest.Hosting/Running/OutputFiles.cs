namespace Congest.Hosting;

/// <summary>The files that one command writes. None may be its input, or another of them.</summary>
sealed class OutputFiles(string? inputPath = null) : IDisposable
{
    readonly List<OutputFile> files = [];

    public OutputFile? Open(string? path)
    {
        if (path is null) return null;
        var file = OutputFile.Create(path, inputPath);
        var twin = files.Find(file.Collides);
        files.Add(file);
        return twin is null
            ? file
            : throw new AppException($"\"{twin.Name}\" is given for two outputs. Give each its own path.");
    }

    /// <summary>Puts the files in their places. What an interrupted run wrote replaces nothing.</summary>
    public void Finish(bool wasInterrupted, Action<string> note) =>
        files.ForEach(file => file.Finish(wasInterrupted, note));

    public void Dispose() => files.ForEach(file => file.Dispose());
}
