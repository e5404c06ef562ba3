// The frame of a LaTeX document. It needs pdflatex and the base packages only, and draws pictures if it finds TikZ.
import { tex } from "../../report/phrase.ts";
import { characterDeclarations } from "./characters.ts";
import { tikzPreamble } from "./tikz.ts";

const preamble = tex`\documentclass[11pt]{article}
\usepackage[a4paper,margin=24mm]{geometry}
\usepackage{amsmath,amssymb,array,longtable,graphicx,color}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt plus 1pt}
\setlength{\emergencystretch}{4em}
\setlength{\fboxsep}{2pt}
\raggedbottom
\relpenalty=5000
\renewcommand{\labelitemi}{$\bullet$}

% The zero and the one of the semifield, in outline: they are not the numbers 0 and 1.
\ifdefined\pdfliteral
  \newcommand{\outlined}[1]{\text{\pdfliteral direct{1 Tr .35 w}\usefont{OT1}{cmss}{bx}{n}#1\pdfliteral direct{0 Tr}}}
\else
  \newcommand{\outlined}[1]{\mathbf{#1}}
\fi
\newcommand{\zero}{\outlined{0}}
\newcommand{\one}{\outlined{1}}

% Centred mathematics that may take several lines, and stays with the text before it.
\newenvironment{maths}
  {\par\nopagebreak\smallskip\centering\lineskiplimit=4pt\lineskip=8pt\everymath{\displaystyle}}{\par\smallskip}
% A matrix, made smaller if it is wider than the page.
\newcommand{\fitted}[1]{\sbox0{\everymath{}$#1$}\leavevmode
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi}
\newcommand{\shaded}[1]{\colorbox[gray]{.88}{$#1$}}
\newcommand{\framed}[1]{\fcolorbox[gray]{0}{.88}{$#1$}}
% A step's number, title and basis.
\newcommand{\step}[3]{\par\medbreak\textbf{#1.\enspace#2}\hfill{\small#3}\par\nopagebreak}`;

const characterMacros = tex`\DeclareFontFamily{U}{wncy}{}
\DeclareFontShape{U}{wncy}{m}{n}{<->wncyr10}{}
\DeclareFontShape{U}{wncy}{bx}{n}{<->wncyb10}{}
\DeclareFontShape{U}{wncy}{b}{n}{<->wncyb10}{}
\newcommand{\cyrillic}[1]{{\fontencoding{U}\fontfamily{wncy}\selectfont\char#1}}
\newcommand{\ogonek}[1]{#1\llap{\lower.4ex\hbox{\reflectbox{\char24}}\kern-.1em}}
\newcommand{\stackaccent}[2]{\leavevmode{\sbox2{#2}\rlap{\raise\dimexpr\ht2-1ex\hbox to\wd2{\hss#1{}\hss}}\usebox2}}
\newcommand{\missingglyph}[1]{\fbox{\normalfont\tiny U+#1}\allowbreak}`;

/** amsmath lays out this many columns for every matrix, so a generous number makes pdflatex very slow. */
function matrixColumns(body: string): number {
  const usual = 10;
  const matrices = body.match(/\\begin\{pmatrix\}.*?\\end\{pmatrix\}/gs) ?? [];
  return matrices
    .flatMap((matrix) => matrix.split("\\\\"))
    .reduce((most, row) => Math.max(most, row.split("&").length), usual);
}

/** A whole document round its body. `definitions` are further lines for the preamble. */
export function latexDocument(body: string, definitions = ""): string {
  const characters = characterDeclarations(definitions + body);
  const beyondAscii = [
    "",
    "% Characters beyond ASCII. For those that print as a code, use XeLaTeX or LuaLaTeX with a font that has them.",
    tex`\ifdefined\DeclareUnicodeCharacter`,
    characterMacros,
    ...characters,
    tex`\fi`,
  ];
  return [
    preamble,
    tex`\setcounter{MaxMatrixCols}{${String(matrixColumns(body))}}`,
    ...(body.includes(tex`\withtikz`) ? [tikzPreamble] : []),
    ...(characters.length > 0 ? beyondAscii : []),
    definitions,
    tex`\begin{document}`,
    body,
    tex`\end{document}`,
    "",
  ].join("\n");
}
