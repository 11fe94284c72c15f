namespace Markwright.Import.Elements;

/// <summary>The names that TeX has for the characters and functions of a formula.</summary>
internal static class TexSymbols
{
    /// <summary>Each character is followed by its command.</summary>
    private const string Table =
        "αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu νnu ξxi "
        + "πpi ρrho σsigma ςvarsigma τtau υupsilon ϕphi φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi "
        + "ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ±pm ∓mp ×times ÷div ⋅cdot ·cdot ∗ast ∘circ ⊕oplus ⊗otimes ∧wedge ∨vee "
        + "∩cap ∪cup ∖setminus ≤le ≥ge ≠ne ≈approx ≡equiv ∼sim ≃simeq ≅cong ∝propto ≪ll ≫gg ∈in ∉notin ∋ni ⊂subset "
        + "⊃supset ⊆subseteq ⊇supseteq ⊥perp ∥parallel ∣mid →to ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow "
        + "⇔Leftrightarrow ↦mapsto ⟹implies ⟺iff ∞infty ∂partial ∇nabla ∀forall ∃exists ¬neg ∅emptyset ℏhbar ℓell "
        + "∠angle …ldots ⋯cdots ⋮vdots ⋱ddots ∑sum ∏prod ∐coprod ∫int ∬iint ∭iiint ∮oint ⋃bigcup ⋂bigcap ⟨langle "
        + "⟩rangle ⌊lfloor ⌋rfloor ⌈lceil ⌉rceil ‖Vert †dagger \\backslash ~sim ℝmathbb{R} ℕmathbb{N} ℤmathbb{Z} "
        + "ℚmathbb{Q} ℂmathbb{C} ^wedge";

    private static readonly Dictionary<char, string> Commands =
        Table.Split(' ').ToDictionary(entry => entry[0], entry => @"\" + entry[1..]);

    public static string InMath(char character) => character switch
    {
        '−' => "-",
        '′' => "'",
        '″' => "''",
        'ⅆ' => "d",
        'ⅇ' => "e",

        // These mark a product or a call, and are not shown.
        >= '\u2061' and <= '\u2064' => "",
        '{' or '}' or '%' or '&' or '#' or '$' or '_' => @"\" + character,
        _ => Commands.GetValueOrDefault(character) ?? character.ToString(),
    };

    public static string InText(char character) => character switch
    {
        '{' or '}' or '%' or '&' or '#' or '$' or '_' => @"\" + character,
        '\\' => @"\textbackslash{}",
        '^' or '~' => $@"\{character}{{}}",
        _ => character.ToString(),
    };

    public static bool IsFunction(string name) => name is "sin" or "cos" or "tan" or "cot" or "sec" or "csc" or "arcsin"
        or "arccos" or "arctan" or "sinh" or "cosh" or "tanh" or "log" or "ln" or "exp" or "lim" or "max" or "min"
        or "sup" or "inf" or "det" or "dim" or "gcd" or "arg" or "deg" or "ker";

    public static bool TakesLimits(string tex) => tex is @"\sum" or @"\prod" or @"\coprod" or @"\int" or @"\oint"
        or @"\bigcup" or @"\bigcap" or @"\lim" or @"\max" or @"\min" or @"\sup" or @"\inf";

    public static bool IsOpeningFence(string text) => text is "(" or "[" or "{" or "|" or "‖" or "⟨";

    /// <summary>The command that puts a mark above or below its argument, or null.</summary>
    public static string? AccentOf(string mark, bool isAbove) => mark switch
    {
        "¯" or "‾" or "―" or "_" or "\u0304" or "\u0332" => isAbove ? "overline" : "underline",
        "⏞" => "overbrace",
        "⏟" => "underbrace",
        _ when !isAbove => null,
        "^" or "ˆ" or "\u0302" => "hat",
        "~" or "˜" or "\u0303" => "tilde",
        "→" or "\u20D7" => "vec",
        "˙" or "." or "\u0307" => "dot",
        "¨" or "\u0308" => "ddot",
        _ => null,
    };
}
