const SIGNS: Record<string, string> = Object.fromEntries(
  `cdot · times × circ ° degree ° pm ± le ≤ leq ≤ ge ≥ geq ≥ neq ≠ approx ≈ sim ~ div ÷ infty ∞ S § P ¶ prime ′
  uparrow ↑ downarrow ↓ leftarrow ← rightarrow → to → leftrightarrow ↔ updownarrow ↕ nearrow ↗ searrow ↘ swarrow ↙
  nwarrow ↖ dagger † dag † ddagger ‡ bullet ● bigcirc ○ otimes ⊗ triangle △ nabla ▽ square □ blacksquare ■ ast ∗
  star ⋆ checkmark ✓ ldots … dots … cdots … permil ‰ textperthousand ‰ alpha α beta β gamma γ delta δ Delta Δ
  epsilon ε theta θ lambda λ mu μ pi π rho ρ sigma σ Sigma Σ tau τ phi φ omega ω Omega Ω AA Å aa å`
    .split(/\s+/)
    .flatMap((name, index, all) => (index % 2 === 0 ? [[name, all[index + 1] ?? ""]] : [])),
);

const SPACES = /\\(?:q?quad\b|[,;: ])|(?<!\\)[&~]/g;
const SILENT =
  /\\(?:begin\{(?:array|tabular)\}\{[^{}]*\}|(?:begin|end)\{[a-z]+\*?\}|(?:left|right)\b\.?|hline\b|displaystyle\b|!)/g;
const WRAPPED =
  /\\(text(?:bf|it|rm|sf|tt)?|math(?:bf|it|rm|sf)|emph|underline|mbox|operatorname|boldsymbol) ?\{([^{}]*)\}/g;
const DEEPEST = 8;

// A price is no formula: in "$5 and $6" the second sign has a space before it and a digit after it.
const FORMULA =
  /\$\$((?:\\.|[^$\\])+)\$\$|(?<!\\)\$(?=\S)((?:\\.|[^$\\])+)(?<=\S)\$(?!\d)|(?<!\\)\$ ([^$]*) \$|\\\((.{1,500}?)\\\)|\\\[(.{1,500}?)\\\]/g;

function unwrap(_: string, command: string, inner: string): string {
  const tag = /bf|bold/.test(command) ? "b" : /it|emph/.test(command) ? "i" : command === "underline" ? "u" : "";
  return tag ? `<${tag}>${inner}</${tag}>` : inner;
}

/** Commands that stand for a sign or a kind of type, inside a formula or outside one. */
function withoutCommands(latex: string): string {
  let text = latex.replace(/\\[dt]frac\b/g, "\\frac");
  for (let depth = 0; depth < DEEPEST && text.search(WRAPPED) >= 0; depth++) text = text.replace(WRAPPED, unwrap);
  return text.replace(/\\\\|\\([a-zA-Z]+)/g, (typed, name?: string) =>
    name && Object.hasOwn(SIGNS, name) ? (SIGNS[name] ?? typed) : typed,
  );
}

function formula(latex: string): string {
  const flat = latex
    .replace(/\\\\/g, "<br>")
    .replace(SILENT, "")
    .replace(SPACES, " ")
    .replace(/\{ ?\}/g, "");
  return withoutCommands(flat)
    .replace(/\^\{?°\}?/g, "°")
    .replace(/(?<!\\)([_^])([\p{L}\d*])/gu, "$1{$2}")
    .replace(/(?<!\\)\*/g, "\\*")
    .replace(/\{([,.])\}/g, "$1")
    .replace(/ - /g, " − ")
    .trim();
}

/** LaTeX as the markup that `parseInline` reads. A command that is not known stays as typed. */
export function withoutLatex(markup: string): string {
  if (!/[$\\]/.test(markup)) return markup;
  const text = markup.replace(
    FORMULA,
    (typed, display?: string, inline?: string, ...others: (string | undefined)[]) => {
      // These other brackets are also ordinary Markdown, so it takes a command to make them a formula.
      const doubtful = others.slice(0, 3).find((latex) => /\\[a-zA-Z]|[_^]\{/.test(latex ?? ""));
      const latex = display ?? inline ?? doubtful;
      return latex === undefined ? typed : formula(latex);
    },
  );
  return withoutCommands(text).replace(/\\.|\$/g, (sign) => (sign === "$" ? "\\$" : sign));
}
