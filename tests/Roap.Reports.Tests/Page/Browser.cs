using Microsoft.Playwright;

namespace Roap.Reports.Tests;

/// <summary>One Chromium for all tests of a class. It opens outputs as local files, as a user would.</summary>
public sealed class Browser : IAsyncLifetime
{
    public const string Chromium = "chromium",
        Chrome = "google-chrome";

    private static readonly ViewportSize Window = new() { Width = 1280, Height = 900 };

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("roap-");
    private IPlaywright playwright;
    private IBrowser browser;
    private Tab desktop;

    public async Task InitializeAsync()
    {
        if (NeedsAttribute.Find(Chromium, Chrome) is not { } path)
            return;
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = path, Args = ["--disable-gpu", "--disable-quic"] }
        );
    }

    public async Task DisposeAsync()
    {
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
        folder.Delete(recursive: true);
    }

    /// <summary>Tests take turns in one tab, since a new one starts a process. Another device gets its own.</summary>
    public async Task<Tab> Tab(BrowserNewPageOptions device = null) =>
        device is null
            ? desktop ??= new(await browser.NewPageAsync(new() { ViewportSize = Window }), folder)
            : new(await browser.NewPageAsync(device), folder);
}

/// <summary>A page that fails its test if it logs an error or asks for anything beyond its own file.</summary>
public sealed class Tab : IAsyncDisposable
{
    private readonly DirectoryInfo folder;
    private readonly List<string> faults = [];
    private string address;

    public Tab(IPage page, DirectoryInfo folder)
    {
        (Page, this.folder) = (page, folder);
        page.Console += (_, message) => faults.Add($"{address}: {message.Text}");
        page.PageError += (_, error) => faults.Add($"{address}: {error}");
        page.Request += (_, request) => faults.AddRange(IsAllowed(request.Url) ? [] : [$"asked for {request.Url}"]);
    }

    public IPage Page { get; }

    /// <summary>The address of a mock that the page may ask too.</summary>
    public string Allowed { get; set; }

    public async Task Open(string scenario)
    {
        string path = Path.Combine(folder.FullName, $"{scenario.Replace(' ', '-')}.html");
        await File.WriteAllTextAsync(path, Scenarios.Page(scenario));
        await Page.GotoAsync(address = new Uri(path).AbsoluteUri);
    }

    /// <summary>Runs and lays out a document with no navigation and no painting, which take most of the time.</summary>
    public Task LayOut(string markup) => Page.SetContentAsync($"{markup}<style>body {{ visibility: hidden }}</style>");

    public Task<string> Text(string selector) => Page.TextContentAsync(selector);

    public Task<string> Markup(string selector) => Page.EvalOnSelectorAsync<string>(selector, "node => node.outerHTML");

    /// <summary>The texts, as the browser has laid them out, that overlap one another or leave their drawing.</summary>
    public Task<string[]> Collisions(string selector) =>
        Page.EvalOnSelectorAllAsync<string[]>(
            selector,
            """
            nodes => nodes.map(node => node.getBoundingClientRect()).flatMap((a, i, boxes) => {
              const node = nodes[i], frame = node.ownerSVGElement.getBoundingClientRect();
              const hits = b => a.left < b.right && b.left < a.right && a.top + 1 < b.bottom && b.top + 1 < a.bottom;
              const others = nodes.slice(0, i).filter((_, k) => hits(boxes[k])).map(other => other.textContent);
              if (a.left < frame.left || a.right > frame.right || a.top < frame.top || a.bottom > frame.bottom)
                others.push("the edge");
              return others.map(other => `${node.textContent} hits ${other}`);
            })
            """
        );

    /// <summary>Whether a pixel of the screen turns reddish within some seconds.</summary>
    public async Task<bool> TurnsRed(float x, float y)
    {
        const string IsRed = """
            async png => {
              const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), c => c.charCodeAt(0))]));
              const context = new OffscreenCanvas(1, 1).getContext("2d");
              context.drawImage(image, 0, 0);
              const [red, green] = context.getImageData(0, 0, 1, 1).data;
              return red > green + 50;
            }
            """;
        for (int attempt = 0; attempt < 50; attempt++)
        {
            byte[] png = await Page.ScreenshotAsync(
                new()
                {
                    Clip = new()
                    {
                        X = x,
                        Y = y,
                        Width = 1,
                        Height = 1,
                    },
                }
            );
            if (await Page.EvaluateAsync<bool>(IsRed, Convert.ToBase64String(png)))
                return true;
            await Task.Delay(200);
        }

        return false;
    }

    public async ValueTask DisposeAsync()
    {
        await Page.GotoAsync("about:blank");
        string met = string.Join('\n', faults);
        faults.Clear();
        Allowed = null;
        Assert.Equal("", met);
    }

    private bool IsAllowed(string url) =>
        url == address || (Allowed is not null && url.StartsWith(Allowed, StringComparison.Ordinal));
}
