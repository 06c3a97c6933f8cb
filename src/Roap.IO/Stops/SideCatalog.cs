using System.Diagnostics;

namespace Roap.IO;

/// <summary>What a reader returns for a file that is only a part of the input, and no network in itself.</summary>
internal sealed class SideCatalog<T>(T content, Reading reading) : Catalog(reading)
{
    public T Content => content;

    protected override IReadOnlyList<Entry> Entries => [];

    protected override Dataset Build(IReadOnlyList<Entry> picked) => throw new UnreachableException();
}
