using Microsoft.Playwright;

namespace Roap.Reports.Tests;

public class BrowserTests(Browser browser) : IClassFixture<Browser>
{
    [Needs(Browser.Chromium, Browser.Chrome)]
    public async Task EveryPageShowsItsAnswerAndTakesEveryKey()
    {
        await using Tab tab = await browser.Tab();
        foreach (string name in Scenarios.Names)
        {
            Report report = Scenarios.Named(name);
            await tab.LayOut(Scenarios.Page(name));

            Assert.Empty(await tab.Collisions("#map text"));
            Assert.Equal(
                [new Captions(report, 80).Value(report.Solution.After)],
                await tab.Page.EvaluateAsync<string[]>(
                    """
                    () => {
                      // After the first look, only what a key changes is read again.
                      const main = document.querySelector("main"), changes = new MutationObserver(() => {});
                      const faults = node => node.outerHTML.match(/NaN|undefined|Infinity/) ?? [];
                      const found = [document.getElementById("after").textContent, ...faults(main)];
                      changes.observe(main, { subtree: true, childList: true, attributes: true });
                      for (const id of ["map", "budget", "heat"]) {
                        for (const key of ["ArrowLeft", "ArrowUp", "n", "+"]) {
                          document.getElementById(id)?.dispatchEvent(new KeyboardEvent("keydown", { key }));
                          const changed = new Set(changes.takeRecords().map(change => change.target));
                          found.push(...[...changed].flatMap(faults));
                        }
                      }
                      return found;
                    }
                    """
                )
            );
        }
    }

    [Needs(Browser.Chromium, Browser.Chrome)]
    public async Task NoTextOfAFigureCollides()
    {
        await using Tab tab = await browser.Tab();
        IEnumerable<string> names = Scenarios.Names;
        await tab.LayOut(string.Concat(names.Select(Scenarios.Figure)));
        Assert.Empty(await tab.Collisions("#labels text, #legend text"));
    }

    [Needs(Browser.Chromium, Browser.Chrome)]
    public async Task TheSliderMovesTheLinkAndTheFacility()
    {
        Dataset dataset = Scenarios.Bothnia();
        Captions captions = new(Scenarios.Named("solve"), 80);
        IReadOnlyList<Solution> steps = dataset.Network.Tradeoff();
        await using Tab tab = await browser.Tab();
        await tab.Open("solve");
        string link = await tab.Markup("#link"),
            facility = await tab.Markup("#map .facility");

        await tab.Page.PressAsync("#budget", "Home");
        foreach (Solution step in steps.SkipLast(1))
        {
            Assert.Equal(captions.Value(step.After), await tab.Text("#after"));
            Assert.Contains(captions.Site(step), await tab.Text("#legend"));
            Assert.NotEqual(link, await tab.Markup("#link"));
            Assert.NotEqual(facility, await tab.Markup("#map .facility"));
            await tab.Page.Keyboard.PressAsync("ArrowRight");
        }

        Assert.Equal(link, await tab.Markup("#link"));
        await tab.Page.ClickAsync("#budget");
        Solution atHalf = dataset.Network.BestLink(options: new() { MaxLink = steps[^1].Link.Value.Length / 2 });
        Assert.Equal(captions.Value(atHalf.After), await tab.Text("#after"));
    }

    [Needs(Browser.Chromium, Browser.Chrome)]
    public async Task ACellOfTheHeatMapShowsItsLink()
    {
        Dataset dataset = Scenarios.Bothnia();
        Captions captions = new(Scenarios.Named("solve"), 80);
        Evaluator evaluator = dataset.Network.CreateEvaluator();
        await using Tab tab = await browser.Tab();
        await tab.Open("solve");
        string answer = await tab.Markup("#link");

        await tab.Page.Locator("#heat .cells rect").Nth(24 * 23 / 2).ClickAsync();
        Assert.Contains("Stockholm – Helsinki", await tab.Text("#legend"));
        Assert.Equal(captions.Value(evaluator.Evaluate(0, 24).After), await tab.Text("#after"));
        Assert.NotEqual(answer, await tab.Markup("#link"));

        await tab.Page.Keyboard.PressAsync("ArrowUp");
        await tab.Page.Keyboard.PressAsync("ArrowRight");
        Assert.Contains("Uppsala – Turku", await tab.Text("#cell"));
        Solution picked = evaluator.Evaluate(1, 23);
        var (_, after) = picked
            .WithoutLink()
            .TripLengths()
            .Zip(picked.TripLengths())
            .MinBy(trip => trip.Second - trip.First);
        Assert.Equal(captions.Say.Trips.Column(877.9).Cell(after), await tab.Text("#rows tr > :nth-child(3)"));

        await tab.Page.ClickAsync("#reset");
        Assert.Equal(answer, await tab.Markup("#link"));
    }

    [Needs(Browser.Chromium, Browser.Chrome)]
    public async Task TheMapPansZoomsAndNamesItsStops()
    {
        await using Tab tab = await browser.Tab();
        await tab.Open("solve");
        Task<LocatorBoundingBoxResult> Link() => tab.Page.Locator("#map circle.end").First.BoundingBoxAsync();
        var start = await Link();

        await tab.Page.Keyboard.PressAsync("Tab");
        await tab.Page.Keyboard.PressAsync("n");
        Assert.StartsWith("StockholmStop 1 · 59.33°N 18.07°EBefore: 877.9 km", await tab.Text("#details"));

        await tab.Page.Keyboard.PressAsync("ArrowRight");
        Assert.Equal(start.X - 60, (await Link()).X, 0.1);
        await tab.Page.Keyboard.PressAsync("0");
        await tab.Page.Mouse.MoveAsync(start.X + 5, start.Y + 5);
        Assert.StartsWith("Örnsköldsvik", await tab.Text("#details"));

        await tab.Page.Mouse.DownAsync();
        await tab.Page.Mouse.MoveAsync(start.X + 35, start.Y + 5);
        await tab.Page.Mouse.UpAsync();
        Assert.Equal(start.X + 30, (await Link()).X, 0.1);

        string scale = await tab.Text("#scale");
        await tab.Page.Mouse.WheelAsync(0, -100);
        await Assertions.Expect(tab.Page.Locator("#map")).ToHaveClassAsync("zoomed");
        await tab.Page.ClickAsync("#zoom-in");
        Assert.NotEqual(scale, await tab.Text("#scale"));
    }

    [Needs(Browser.Chromium, Browser.Chrome)]
    public async Task OnAPhoneInTheDarkTheMapStaysInSight()
    {
        await using Tab tab = await browser.Tab(
            new()
            {
                ViewportSize = new() { Width = 360, Height = 740 },
                HasTouch = true,
                ColorScheme = ColorScheme.Dark,
            }
        );
        foreach (string name in new[] { "hostile", "long", "solve" })
        {
            await tab.Open(name);
            Assert.Equal(360, await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        }

        string scale = await tab.Text("#scale");
        await Pinch(tab.Page, await tab.Page.Locator("#map").BoundingBoxAsync());
        await Assertions.Expect(tab.Page.Locator("#scale")).Not.ToHaveTextAsync(scale);

        await tab.Page.Locator("#heat .cells rect").Nth(24 * 23 / 2).TapAsync();
        Assert.Contains("Stockholm – Helsinki", await tab.Text("#cell"));
        await Assertions.Expect(tab.Page.Locator("#map")).ToBeInViewportAsync(new() { Ratio = 1 });
        await Assertions.Expect(tab.Page.Locator("body")).ToHaveCSSAsync("background-color", "rgb(18, 23, 30)");
    }

    [Needs(Browser.Chromium, Browser.Chrome)]
    public async Task HostileNamesStayText()
    {
        await using Tab tab = await browser.Tab();
        await tab.Open("hostile");

        Assert.Superset(
            new HashSet<string> { "</script><b>", "=1+1", "a \"b\", c", "{{data}} <!-- &amp; ]]>" },
            (await tab.Page.Locator("#rows th").AllTextContentsAsync()).ToHashSet()
        );
        Assert.StartsWith("</title><script>alert(1)</script>", await tab.Page.TitleAsync());
        Assert.Contains("<img src=x> {{script}}", await tab.Text("#footnote"));
        Assert.Equal(2, await tab.Page.Locator("script, img, h1 *").CountAsync());
    }

    [Needs(Browser.Chromium, Browser.Chrome)]
    public async Task AnAlternativeOrAKeyStepIsShownByItsButton()
    {
        Report report = Scenarios.Named("top");
        Captions captions = new(report, 80);
        await using Tab tab = await browser.Tab();
        await tab.Open("top");

        await tab.Page.Locator("#ranks button").Nth(2).ClickAsync();
        Assert.Equal(captions.Value(report.Alternatives[2].After), await tab.Text("#after"));
        Assert.Equal("3", await tab.Text("#map .badge.shown"));

        IReadOnlyList<Solution> steps = report.Dataset.Network.Tradeoff();
        await tab.Page.Locator("#key-steps button").First.ClickAsync();
        Assert.Equal(captions.Value(steps[KeySteps.Of(steps)[0]].After), await tab.Text("#after"));
    }

    [Needs(Browser.Chromium, Browser.Chrome)]
    public async Task TheCoastGoesWhereItWouldMislead()
    {
        await using Tab tab = await browser.Tab();
        await tab.Open("solve");
        await Assertions.Expect(tab.Page.Locator("#map .land")).ToBeVisibleAsync();
        for (int click = 0; click < 4; click++)
            await tab.Page.ClickAsync("#zoom-in");
        await Assertions.Expect(tab.Page.Locator("#map .land")).ToBeHiddenAsync();
    }

    [Needs(Browser.Chromium, Browser.Chrome)]
    public async Task TilesAreAskedForOnlyOnceTheyAreTurnedOnAndLieUnderTheirPlaces()
    {
        Space space = Scenarios.Bothnia().Network.Space;
        int town = Scenarios.Named("solve").Solution.Links[0].Start.From;
        using TileServer server = new(space.Coordinate(town, 0), space.Coordinate(town, 1));
        await using Tab tab = await browser.Tab();
        await tab.Open("solve");
        await tab.Page.ClickAsync("#tiles-on");
        Assert.Contains("Serve this file", await tab.Text("#tiles-fault"));
        await tab.Page.ClickAsync("#streets summary");
        await tab.Page.FillAsync("#tiles-address", server.Address + "{z}/{x}/{y}.svg");
        await tab.Page.ClickAsync("#zoom-in");
        await tab.Page.ClickAsync("#zoom-fit");
        Assert.Empty(server.Requests);

        tab.Allowed = server.Address;
        await tab.Page.CheckAsync("#tiles-on");
        var end = await tab.Page.Locator("#map circle.end").First.BoundingBoxAsync();
        await tab.Page.AddStyleTagAsync(new() { Content = "#map, #details { opacity: 0 }" });
        await Assertions.Expect(tab.Page.Locator("#tiles-credit")).ToContainTextAsync("127.0.0.1");
        Assert.True(await tab.TurnsRed(end.X + end.Width / 2, end.Y + end.Height / 2));
        Assert.InRange(server.Requests.Count, 4, 80);
    }

    private static async Task Pinch(IPage page, LocatorBoundingBoxResult box)
    {
        ICDPSession device = await page.Context.NewCDPSessionAsync(page);
        foreach (
            var (type, reach) in new[] { ("touchStart", 20), ("touchMove", 50), ("touchMove", 100), ("touchEnd", 0) }
        )
        {
            object Finger(int id) =>
                new
                {
                    id,
                    x = box.X + box.Width / 2 + (2 * id - 1) * reach,
                    y = box.Y + 100,
                };
            object[] fingers = reach == 0 ? [] : [Finger(0), Finger(1)];
            await device.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = fingers });
        }
    }
}
