using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Roap.Tests;

/// <summary>
/// Each folder of a project uses only the folders before it, and no subfolders use each other, directly or by way of
/// others. A symbol belongs to the file that declares it, so one class may hold its data low down, and its forwarders
/// at the top.
/// </summary>
public class LayerTests
{
    /// <summary>Stands for the files that lie in a folder itself.</summary>
    private const string Loose = ".";

    private static readonly Dictionary<string, string> Layers = new()
    {
        ["Roap"] = "Support Spaces Networks Questions Evaluation Solvers Planning",
        ["Roap.IO"] =
            "Basics Sources Text Cells Lines Networks Stops Geometry Formats Osm Matrices Tables Workbooks Gtfs "
            + "Detection Heights SideFiles Rules .",
        ["Roap.Reports"] = "Content Words Plain Geometry Layers Maps Page .",
        ["Roap.Cli"] = "Runtime Options Commands .",
        ["Roap.Web"] = "Properties .",
    };

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static TheoryData<string> Projects =>
        [.. new DirectoryInfo(Path.Combine(Repository.Root, "src")).GetDirectories().Select(folder => folder.Name)];

    [Theory, MemberData(nameof(Projects))]
    public void FoldersUseEachOtherOneWay(string project)
    {
        string home = Path.Combine(Repository.Root, "src", project);
        SyntaxTree Parse(string path) =>
            CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: Path.GetRelativePath(home, path));
        SyntaxTree[] files = [.. Directory.EnumerateFiles(home, "*.cs", SearchOption.AllDirectories).Select(Parse)];
        string[] layers = Layers[project].Split(' ');
        int Layer(SyntaxTree file) => Array.IndexOf(layers, Folders(file)[0]);
        Assert.Empty(files.Where(file => Layer(file) < 0).Select(file => file.FilePath));

        Use[] uses = [.. Uses(project, files, Layer)];
        bool Leads(string from, string to, HashSet<string> seen) =>
            from == to || (seen.Add(from) && uses.Any(use => use.From == from && Leads(use.To, to, seen)));
        IEnumerable<Use> faults = uses.Where(use => layers.Contains(use.From) || Leads(use.To, use.From, []));
        Assert.True(!faults.Any(), string.Join('\n', faults.Select(use => use.Example).Order()));
    }

    /// <summary>
    /// One use for each pair of subfolders that has any, and for each use of a later layer. Binding a name is slow, so
    /// it is done only for those that are spelled like a declaration, and only until one is confirmed.
    /// </summary>
    private static IEnumerable<Use> Uses(string project, SyntaxTree[] files, Func<SyntaxTree, int> layer)
    {
        CSharpCompilation compilation = Compile(project, files);
        ILookup<string, SyntaxTree> declaring = files
            .SelectMany(file => Declared(file).Distinct(), (file, name) => (file, name))
            .ToLookup(each => each.name, each => each.file);
        // A model remembers the members that it has bound, so each file keeps one.
        var models = files.ToDictionary(file => file, file => compilation.GetSemanticModel(file));
        ISymbol? Bind(SimpleNameSyntax name) =>
            models[name.SyntaxTree].GetSymbolInfo(name) is var found
                ? found.Symbol ?? found.CandidateSymbols.FirstOrDefault()
                : null;
        SyntaxTree? Home(ISymbol? symbol) =>
            symbol?.DeclaringSyntaxReferences.Select(declared => declared.SyntaxTree).MinBy(layer);

        return from file in files
               from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
               from other in declaring[name.Identifier.Text]
               where layer(other) >= layer(file)
               let fork = Fork(Folders(file), Folders(other))
               where fork is not null
               group (name, other) by fork.Value into suspects
               from proof in suspects.Where(each => Home(Bind(each.name)) == each.other).Take(1)
               let example = $"{proof.name.SyntaxTree.FilePath} uses {proof.name} of {proof.other.FilePath}"
               select new Use(suspects.Key.From, suspects.Key.To, example);
    }

    /// <summary>
    /// The names by which other files first get at this one: its types, its extension methods, and its members of a
    /// partial type.
    /// </summary>
    private static IEnumerable<string> Declared(SyntaxTree file) =>
        from member in file.GetRoot().DescendantNodes().OfType<MemberDeclarationSyntax>()
        where
            member.Parent is not TypeDeclarationSyntax type
            || type.Modifiers.Any(SyntaxKind.PartialKeyword)
            || member is MethodDeclarationSyntax { ParameterList.Parameters: [{ Modifiers: [{ Text: "this" }] }, ..] }
        from token in member is FieldDeclarationSyntax field
            ? field.Declaration.Variables.Select(variable => variable.Identifier)
            : member.ChildTokens()
        where token.IsKind(SyntaxKind.IdentifierToken)
        select token.Text;

    private static string[] Folders(SyntaxTree file) =>
        [.. file.FilePath.Split(Path.DirectorySeparatorChar)[..^1], Loose];

    /// <summary>
    /// The two folders at which two paths part. Below the layers, a folder's own files are shared by its subfolders,
    /// and may also choose among them.
    /// </summary>
    private static (string From, string To)? Fork(string[] from, string[] to)
    {
        int depth = from.AsSpan().CommonPrefixLength(to);
        return depth == from.Length || (depth > 0 && (from[depth] == Loose || to[depth] == Loose))
            ? null
            : (string.Join('/', from[..(depth + 1)]), string.Join('/', to[..(depth + 1)]));
    }

    private static CSharpCompilation Compile(string project, SyntaxTree[] files)
    {
        string[] implicitUsings = ["", ".Collections.Generic", ".IO", ".Linq", ".Threading", ".Threading.Tasks"];
        SyntaxTree usings = CSharpSyntaxTree.ParseText(
            string.Concat(implicitUsings.Select(name => $"global using System{name};"))
        );
        return CSharpCompilation.Create(
            project,
            [usings, .. files],
            References.Where(reference => Path.GetFileNameWithoutExtension(reference.Display) != project),
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
    }

    private sealed record Use(string From, string To, string Example);
}
