using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Roap.Tests;

/// <summary>
/// Each folder of a library uses only the folders before it. A symbol belongs to the file that declares it, so one
/// class may hold its data low down, and its forwarders at the top.
/// </summary>
public class LayerTests
{
    private const string Root = ".";

    [Theory]
    [InlineData("Roap", "Support Spaces Networks Questions Evaluation Solvers Planning")]
    [InlineData(
        "Roap.IO",
        "Basics Sources Text Cells Networks Stops Geometry Formats Osm Matrices Tables Workbooks Gtfs Detection SideFiles ."
    )]
    public void AFolderUsesOnlyThoseBeforeIt(string project, string folders)
    {
        string[] layers = folders.Split(' ');
        string home = Path.Combine(Repository.Root, "src", project);
        string Relative(SyntaxTree tree) => Path.GetRelativePath(home, tree.FilePath);
        int Layer(SyntaxTree tree) =>
            Array.IndexOf(
                layers,
                Relative(tree).Split(Path.DirectorySeparatorChar) is [var folder, _, ..] ? folder : Root
            );

        SyntaxTree[] files = [.. Directory.EnumerateFiles(home, "*.cs", SearchOption.AllDirectories).Select(Parse)];
        Assert.Empty(files.Where(file => Layer(file) < 0).Select(Relative));

        CSharpCompilation compilation = Compile(project, files);
        IEnumerable<string> upward =
            from file in files.AsParallel()
            let model = compilation.GetSemanticModel(file)
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol) && symbol.DeclaringSyntaxReferences.Length > 0
            where symbol.DeclaringSyntaxReferences.Min(declared => Layer(declared.SyntaxTree)) > Layer(file)
            select $"{Relative(file)} uses {symbol}";
        Assert.Equal("", string.Join('\n', upward.Distinct().Order()));
    }

    private static SyntaxTree Parse(string path) => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path);

    private static CSharpCompilation Compile(string project, SyntaxTree[] files)
    {
        string[] implicitUsings = ["", ".Collections.Generic", ".IO", ".Linq", ".Threading", ".Threading.Tasks"];
        SyntaxTree usings = CSharpSyntaxTree.ParseText(
            string.Concat(implicitUsings.Select(name => $"global using System{name};"))
        );
        IEnumerable<MetadataReference> references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileNameWithoutExtension(path) != project)
            .Select(path => MetadataReference.CreateFromFile(path));
        return CSharpCompilation.Create(
            project,
            [usings, .. files],
            references,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
    }
}
