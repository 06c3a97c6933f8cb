// The yardstick for start-up: a native program that parses its arguments, and does nothing else.
using System.CommandLine;

var solve = new Command("solve") { new Argument<string>("FILE") };
solve.SetAction(_ => 0);
return new RootCommand { solve }
    .Parse(args)
    .Invoke();
