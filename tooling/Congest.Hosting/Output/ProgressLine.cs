namespace Congest.Hosting;

/// <summary>Standard error, whose last line may rewrite itself and then leaves no trace.</summary>
sealed class ProgressLine(TextWriter error)
{
    // A line that wrapped could not be rewritten.
    const int Widest = 79;

    readonly Lock gate = new();
    int width;

    public void Rewrite(string line)
    {
        line = line[..Math.Min(line.Length, Widest)];
        lock (gate)
        {
            error.Write("\r" + line.PadRight(width));
            width = line.Length;
        }
    }

    public void Clear()
    {
        lock (gate)
        {
            if (width > 0) error.Write($"\r{new string(' ', width)}\r");
            width = 0;
        }
    }

    public void WriteLine(string line)
    {
        lock (gate)
        {
            Clear();
            error.WriteLine(line);
        }
    }
}
