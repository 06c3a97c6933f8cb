using System.Runtime.Versioning;

[assembly: SupportedOSPlatform("browser")]

// The user's files lie in a folder of the browser's memory, so that commands and messages name them as they are.
Directory.SetCurrentDirectory(Directory.CreateDirectory("/files").FullName);
