using PuppeteerSharp;

namespace Congest.Reports.Tests;

/// <summary>
/// One headless Chromium, from CONGEST_BROWSER or the PATH. If CONGEST_SCREENSHOTS names a folder, the pages and
/// pictures of them are kept there.
/// </summary>
public sealed class Browser : IAsyncLifetime
{
    static readonly string? Screenshots = Environment.GetEnvironmentVariable("CONGEST_SCREENSHOTS");

    readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("congest-reports-");
    IBrowser? browser;

    public async Task InitializeAsync()
    {
        if (FindProgram() is not { } program) return;
        string[] flags =
        [
            "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ];
        browser = await Puppeteer.LaunchAsync(new LaunchOptions
        {
            ExecutablePath = program,
            Args = flags,
            UserDataDir = Path.Combine(folder.FullName, "profile"),
            DefaultViewport = new ViewPortOptions { Width = 1280, Height = 900 },
            Timeout = 120_000,
        });
    }

    public async Task DisposeAsync()
    {
        if (browser is not null) await browser.CloseAsync();
        folder.Delete(recursive: true);
    }

    /// <summary>Opens a report and checks it. The page must raise no error and ask for nothing but itself.</summary>
    public async Task Check(string name, Report report, Func<IPage, Task> check)
    {
        Skip.If(browser is null, "No Chromium or Chrome is on the PATH, and CONGEST_BROWSER names none.");
        var path = Path.GetFullPath(Path.Combine(Screenshots ?? folder.FullName, $"{name}.html"));
        report.Save(path);

        var faults = new System.Collections.Concurrent.ConcurrentQueue<string>();
        var address = new Uri(path).AbsoluteUri;
        await using var page = await browser.NewPageAsync();
        page.PageError += (_, error) => faults.Enqueue(error.Message);
        page.Console += (_, line) => faults.Enqueue(line.Message.Text);
        page.Request += (_, sent) => { if (sent.Request.Url != address) faults.Enqueue(sent.Request.Url); };
        await page.GoToAsync(address);
        Assert.Empty(faults);
        await check(page);
        if (Screenshots is not null) await page.ScreenshotAsync(Path.ChangeExtension(path, "png"));
        Assert.Empty(faults);
    }

    static string? FindProgram() => Environment.GetEnvironmentVariable("CONGEST_BROWSER") ?? (
        from directory in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in new[] { "chromium", "chromium-browser", "google-chrome", "chrome.exe" }
        select Path.Combine(directory, name)).FirstOrDefault(File.Exists);
}

static class Pages
{
    public static Task<string[]> Texts(this IPage page, string selector) => page.EvaluateFunctionAsync<string[]>(
        "selector => [...document.querySelectorAll(selector)].map(element => element.textContent)", selector);

    public static Task<int> CountVisible(this IPage page, string selector) => page.EvaluateFunctionAsync<int>(
        "selector => [...document.querySelectorAll(selector)].filter(e => e.checkVisibility()).length", selector);
}
