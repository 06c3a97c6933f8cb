using System.Runtime.CompilerServices;

// The command line ships with its own copy of this library, and shares its tables and its care for terminals.
[assembly: InternalsVisibleTo("Roap.Cli")]
