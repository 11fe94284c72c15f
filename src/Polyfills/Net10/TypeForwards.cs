using System.Runtime.CompilerServices;

// This type is part of the signature of every init accessor. A library that was built for .NET Standard looks for it
// here.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]
