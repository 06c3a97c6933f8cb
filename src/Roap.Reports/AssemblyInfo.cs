using System.Runtime.CompilerServices;

// The command line and the app ship with their own copies of this library, and share its words, tables and JSON.
[assembly: InternalsVisibleTo("Roap.Cli")]
[assembly: InternalsVisibleTo("Roap.Web")]
