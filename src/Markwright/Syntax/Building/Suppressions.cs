using System.Diagnostics.CodeAnalysis;

// These rules forbid optional parameters among overloads, lest a call become ambiguous. Constructors need one so that C# 12 can
// call them without content, and interpolated strings need several. LanguageTests compiles the released calls instead.
[assembly: SuppressMessage("ApiDesign", "RS0026", Scope = "namespaceanddescendants", Target = "~N:Markwright.Syntax")]
[assembly: SuppressMessage("ApiDesign", "RS0027", Scope = "namespaceanddescendants", Target = "~N:Markwright.Syntax")]
[assembly: SuppressMessage("ApiDesign", "RS0026", Scope = "namespaceanddescendants", Target = "~N:Markwright.Extensions")]
[assembly: SuppressMessage("ApiDesign", "RS0027", Scope = "namespaceanddescendants", Target = "~N:Markwright.Extensions")]
