// The paper's results, retold. The numbers are the paper's.
import type { Statement } from "../../../components/guide.ts";
import { thePaper } from "../../../components/the-paper.ts";
import { type Block, formula, paragraph, say, tex } from "../../../report/phrase.ts";

const stated = (...text: Block[]): Statement => ({ text, source: thePaper });

/** The optimal vectors. `bound` spells the bound that row s sets in a column. */
const families = (unknown: string, bound: (column: string) => string): Block =>
  formula(
    tex`{${unknown}_k = \alpha\,${bound("k")},}\quad\allowbreak {${unknown}_j \le \alpha\,${bound("j")} \text{ for } j \ne k}`,
  );

const widestColumn = (matrix: string) =>
  paragraph(say`Here $k$ is a column of $${matrix}$ whose entries lie furthest apart, $s$ is a row with that
    column’s least entry, and $\alpha \ne \zero$ is free. Each tie gives another family.`);

export const paperStatements = {
  "Lemma 1": stated(
    paragraph(say`Take one equation $a_1x_1 \oplus \cdots \oplus a_nx_n = d$ in which nothing is $\zero$. No term
      may pass $d$, and one must reach it. So its solutions are, for each choice of $k$:`),
    formula(tex`x_k = a_k^{-1}d,\quad\allowbreak {x_j \le a_j^{-1}d \text{ for } j \ne k}`),
  ),
  "Theorem 1": stated(
    paragraph(say`The constraints $Cx \le x$ have a solution free of $\zero$ exactly when no cycle of $C$ weighs
      more than $\one$, that is, when $\mathrm{Tr}(C) \le \one$. Those solutions are then, for any $u$ free of $\zero$:`),
    formula(tex`x = C^{*}u,\quad\allowbreak C^{*} = I \oplus C \oplus \cdots \oplus C^{n-1}`),
  ),
  "Theorem 2": stated(
    paragraph(say`Let $A$, $p$ and $q$ be free of $\zero$, and let no column of $B$ be all $\zero$. The maximum of
      $q^{-}Bx(Ax)^{-}p$ is $\Delta = q^{-}BA^{-}p$, and it is reached exactly when`),
    families("x", (j) => `a_{s${j}}^{-1}p_s`),
    paragraph(say`Here column $k$ has the greatest score $q^{-}b_k\,a_k^{-}p$, row $s$ has the greatest
      $a_{sk}^{-1}p_s$, and $\alpha \ne \zero$ is free. Each tie gives another family.`),
  ),
  "Corollary 1": stated(
    paragraph(say`This is Theorem 2 with all weights $\one$. Let $A$ be free of $\zero$, and let no column of $B$ be
      all $\zero$. The maximum of $\|Bx\|\,\|(Ax)^{-}\|$ is $\Delta = \|BA^{-}\|$, and it is reached exactly when`),
    families("x", (j) => `a_{s${j}}^{-1}`),
    paragraph(say`Here column $k$ has the greatest score $\|b_k\|\,\|a_k^{-}\|$, row $s$ has the least entry of
      $a_k$, and $\alpha \ne \zero$ is free.`),
  ),
  "Lemma 2": stated(
    paragraph(say`Let no entry of $A$ be $\zero$. The finish times $y = Ax$ can be spread by at most
      $\Delta = \|AA^{-}\|$, and they are spread so far exactly when`),
    families("x", (j) => `a_{s${j}}^{-1}`),
    widestColumn("A"),
  ),
  "Lemma 3": stated(
    paragraph(say`Let $\mathrm{Tr}(C) \le \one$, and let $C^{*}$ be free of $\zero$. Start times with $Cx \le x$ can
      be spread by at most $\Delta = \|C^{*}(C^{*})^{-}\|$, and they are spread so far exactly when $x = C^{*}u$ with`),
    families("u", (j) => `(c^{*}_{s${j}})^{-1}`),
    widestColumn("C^{*}"),
    paragraph(say`The paper leaves out the condition on $C^{*}$. Without it, the spread has no maximum.`),
  ),
  "Lemma 4": stated(
    paragraph(say`Let $\mathrm{Tr}(C) \le \one$, and let $D = AC^{*}$ be free of $\zero$. Under $Cx \le x$, the finish
      times $y = Ax$ can be spread by at most $\Delta = \|DD^{-}\|$, and they are spread so far exactly when
      $x = C^{*}u$ with`),
    families("u", (j) => `d_{s${j}}^{-1}`),
    widestColumn("D"),
  ),
  "Section 3.2": stated(
    paragraph(say`Matrices are added and multiplied by the usual rules, with $\oplus$ and $\otimes$ in the place of
      plus and times. The conjugate transpose $A^{-}$ swaps rows with columns and inverts each entry, which in
      max-plus changes its sign:`),
    formula(tex`a^{-}_{ij} = a_{ji}^{-1}`),
  ),
  "Section 4.3": stated(
    paragraph(say`By Theorem 1, the vectors with $Cx \le x$ are those of the form $x = C^{*}u$. Putting that into the
      objective leaves a problem in $u$ with no constraint, which Theorem 2 solves:`),
    formula(tex`\text{maximize}\quad q^{-}BC^{*}u\,(AC^{*}u)^{-}p`),
  ),
};
