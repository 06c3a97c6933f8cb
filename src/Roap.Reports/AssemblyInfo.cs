using System.Runtime.CompilerServices;

// The command line ships with its own copy of this library, and shares its tables, its JSON and its checks on paths.
[assembly: InternalsVisibleTo("Roap.Cli")]
