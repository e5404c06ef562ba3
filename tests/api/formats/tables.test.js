import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { read } from "../../../web/formats/problem/read.ts";
import { problemOf, refuses, rows } from "./support.js";

async function assertReads(text, matrix, labels, rowLabels) {
  const problem = await problemOf(text);
  assert.deepEqual([problem.A, problem.labels, problem.rowLabels], [rows(matrix), labels, rowLabels]);
}

describe("separators and numbers", () => {
  const cases = {
    tabs: ["4\t1.5\n-2\t0\n", "4 1.5; -2 0"],
    commas: ["4, 1.5\r\n-2, 0\r\n", "4 1.5; -2 0"],
    "quoted cells": ['"4", "1.5"\n"-2", "0"', "4 1.5; -2 0"],
    "semicolons and decimal commas": ["4;1,5\n-2;0,125", "4 1.5; -2 0.125"],
    "only decimal commas": ["1,5;2,5\n3,5;4,5", "1.5 2.5; 3.5 4.5"],
    "three decimals after semicolons": ["1,125;2\n3;4", "1.125 2; 3 4"],
    "spaces and decimal commas": ["1,5 2\n3 4,25", "1.5 2; 3 4.25"],
    "quoted decimal commas": ['"1,5",2\n3,4', "1.5 2; 3 4"],
    "commas between thousands": ['"1,234.5","2,000"\n3,4', "1234.5 2000; 3 4"],
    "points between thousands": ["1.234,5;2.000\n3;4", "1234.5 2000; 3 4"],
    "gaps between thousands": ["1\u202f234,5;2 000\n3;4", "1234.5 2000; 3 4"],
    "Excel's separator line": ["sep=;\n1;2\n3;4", "1 2; 3 4"],
    "a separator at each line's end": ["1,2,\n3,4,\n", "1 2; 3 4"],
    "NumPy's long form": [
      "1.000000000000000056e-01 -4.000000000000000000e+00 1.000000000000000001e+00",
      "0.1 -4 1.000000000000000001e+00",
    ],
    "one column": ["1\n2\n3", "1; 2; 3"],
    "a leading zero": ["010,0\n1,2", "010 0; 1 2"],
    "a first row of bad entries": ["NaN,NaN\n1,2", "NaN NaN; 1 2"],
    "a bad first entry": ["x,2\n3,4", "x 2; 3 4"],
    "a first column of zeros": ["ε 1\nε 2", "_ 1; _ 2"],
    "one symbol down the first column": ["M 2\nM 3", "M 2; M 3"],
    "one symbol along the first row": ["M,M\n1,2", "M M; 1 2"],
    "entries with units": ["5d,2\n6d,3", "5d 2; 6d 3"],
    "symbols in a pmatrix": ["\\begin{pmatrix} a & b \\\\ 1 & 2 \\end{pmatrix}", "a b; 1 2"],
    "an en dash in LaTeX": ["\\begin{tabular}{cc} 4 & --1 \\\\ --$2$ & 3 \\end{tabular}", "4 -1; -2 3"],
    "two minus signs": ["--1,2\n3,4", "--1 2; 3 4"],
    "R Markdown's output": ["##      [,1] [,2]\n## [1,]    1    3\n## [2,]    2    4", "1 3; 2 4"],
    "the Live Editor's factor": ["A = 2×2\n103 ×\n  1.2  0.5\n  2  3", "1.2e3 0.5e3; 2e3 3e3"],
    "a bad last row": ["1,2\nx,y", "1 2; x y"],
  };
  for (const [name, [text, matrix]] of Object.entries(cases)) test(name, () => assertReads(text, matrix));
});

describe("empty cells, rows and columns", () => {
  const cases = {
    "an empty diagonal": [",-2,1\n0,,2\n-1,,", "_ -2 1; 0 _ 2; -1 _ _"],
    "a symmetric matrix": [",5,7,9\n5,,1,2\n7,1,,3\n9,2,3,", "_ 5 7 9; 5 _ 1 2; 7 1 _ 3; 9 2 3 _"],
    "a triangular matrix": ["\t\t\n1\t\t\n2\t3\t\n", "_ _ _; 1 _ _; 2 3 _"],
    "a row of zeros inside": ["1,,3\n,,\n4,5,6", "1 _ 3; _ _ _; 4 5 6"],
    "a fork": [",,\n1,,\n2,,", "_ _ _; 1 _ _; 2 _ _"],
    "a margin round a full matrix": [",,\n,1,2\n,3,4", "1 2; 3 4"],
    "empty rows between": ["1,2\n,\n3,4\n\n,\n", "1 2; 3 4"],
    "double spacing": ["1 2\n\n3 4\n\n5 6", "1 2; 3 4; 5 6"],
  };
  for (const [name, [text, matrix]] of Object.entries(cases)) test(name, () => assertReads(text, matrix));

  test("an empty cell of a pasted column keeps its place", async () => {
    assert.deepEqual((await problemOf("\r\n1\r\n\r\n3\r\n", { partial: true })).A, rows("_; 1; _; 3"));
    assert.deepEqual(
      (await problemOf("2-element Vector{Int64}:\n 1\n 3", { partial: true })).A,
      rows("1; 3"),
    );
    assert.match((await read("1\n\n3")).notes.join(), /Skipped 1 empty row/);
  });

  test("a block pasted into a matrix keeps its empty edge", async () => {
    assert.deepEqual((await problemOf("\t1\t2\n\t3\t4\n", { partial: true })).A, rows("_ 1 2; _ 3 4"));
  });
});

describe("labels and titles", () => {
  const ab = ["a", "b"];
  const cases = {
    "both sides": [",a,b\na,1,2\nb,3,4", ab],
    "a named corner": ["from/to;a;b\na;1;2\nb;3;4", ab],
    "columns only": ["a,b\n1,2\n3,4", ab],
    "rows only": ["a\t1\t2\nb\t3\t4", ab],
    "rows in another order": [",a,b\nb,3,4\na,1,2", ab],
    "a column for spacing": [",a,,b\na,1,,2\nb,3,,4", ab],
    "years for columns": ["Name,2026,2027\nx,1,2\ny,3,4", ["2026", "2027"], ["x", "y"]],
    "different sides": [",a,b\nx,1,2\ny,3,4", ab, ["x", "y"]],
    "pandas' CSV": [",0,1\n0,1,2\n1,3,4", ["0", "1"]],
    "pandas' index": [",a,b\n0,1,2\n1,3,4", ab, ["0", "1"]],
    "pandas' print": ["   0  1\n0  1  2\n1  3  4\n\n[2 rows x 2 columns]", ["0", "1"]],
    "numbered from 1": [",1,2\n1,1,2\n2,3,4", ["1", "2"]],
    "a column of ids": ["#,a,b\n1,1,2\n2,3,4", ab, ["1", "2"]],
    "R's CSV": ['"","V1","V2"\n"1",1,2\n"2",3,4', ["V1", "V2"], ["1", "2"]],
    "R's table": ['"a" "b"\n"a" 1 2\n"b" 3 4', ab],
    Markdown: ["|   | a | b |\n|---|--:|--:|\n| **a** | 1 | 2 |\n| **b** | 3 | 4 |", ab],
    "labels with spaces": ["Task 1 Task 2\nTask 1  1 2\nTask 2  3 4", ["Task 1", "Task 2"]],
    "a title, a gap and a footnote": [
      "Lags in days,,\n,,\n,a,b\na,1,2\nb,3,4\n,,\nSource: site office,,",
      ab,
    ],
    "a title with a number": ["Example 3 of the paper\n1 2\n3 4", undefined],
    "a title with a comma and an equals sign": ["Lags, unit = days\n1;2\n3;4", undefined],
    "years beside any word": ["Region,2026,2027\nNorth,1,2\nSouth,3,4", ["2026", "2027"], ["North", "South"]],
    "a sorted data frame": ["   a  b\n7  1  2\n0  3  4", ab, ["7", "0"]],
    "a filtered one in R": ["  a b\n1 1 2\n3 3 4", ab, ["1", "3"]],
    "a data frame with spaced labels": [
      "        Crew 1  Crew 2\nSite 1       1       2\nSite 2       3       4",
      ["Crew 1", "Crew 2"],
      ["Site 1", "Site 2"],
    ],
    "a title left of the table": ["Lags,,,\n,,,\n,,a,b\n,a,1,2\n,b,3,4\nSource: us,,,", ab],
    "a caption above numbered columns": ["Job,Machine,\n,1,2\n1,1,2\n2,3,4", ["1", "2"]],
    "captions on both sides": [",,To,\n,,a,b\nFrom,a,1,2\n,b,3,4", ab],
    totals: [",a,b,Total\na,1,2,3\nb,3,4,7\nTotal,4,6,10", ab],
  };
  for (const [name, [text, labels, rowLabels]] of Object.entries(cases))
    test(name, () => assertReads(text, "1 2; 3 4", labels, rowLabels));

  test("a row of missing values is neither a header nor the end of a title", async () => {
    for (const gap of ["NA", "-", "1:30", "soon"]) {
      const matrix = `1 2; ${gap} ${gap}; 3 4`;
      await assertReads(`Crew,a,b\nx,1,2\ny,${gap},${gap}\nz,3,4`, matrix, ab, ["x", "y", "z"]);
    }
    await assertReads("Crew,a,b\nx,NA,-\ny,3,4", "NA -; 3 4", ab, ["x", "y"]);
  });

  test("named matrices side by side", async () => {
    const { A, C } = await problemOf("A,,,C,\n4,1,,,-2\n2,2,,-3,");
    assert.deepEqual([A, C], [rows("4 1; 2 2"), rows("_ -2; -3 _")]);
  });

  test("labelled rows that are all 𝟘", () =>
    assertReads(",A,B,C\nA,,,\nB,1,,\nC,,,", "_ _ _; 1 _ _; _ _ _", ["A", "B", "C"]));
  test("the same with no header", () =>
    assertReads("a,,,\nb,1,,\nc,2,3,", "_ _ _; 1 _ _; 2 3 _", ["a", "b", "c"]));

  test("the notes say how it was read", async () => {
    const { notes, lines, shape, problem } = await read("Lags\n;a;b\na;;1,5\nb;3;4");
    assert.deepEqual(notes, [
      "Read a 2 × 2 matrix.",
      "Cells are separated by semicolons.",
      "Commas in numbers are decimal commas.",
      "1 empty cell is taken as 𝟘.",
      "The first column holds labels.",
      "The first row holds labels.",
      "Skipped line 1, “Lags”.",
    ]);
    assert.deepEqual([lines.A, shape, problem.title], [[3, 4], "bare", "Lags"]);
  });
});

describe("what is ambiguous is refused", () => {
  const cases = [
    ["5\t6\n1,234\t2", /Write 1\.2340 or 1234/, 2],
    ["1.234;2\n3;4", /decimal mark or a mark between thousands/, 1],
    [",1,2\n1,,3\n2,3,", /labels or entries/, 1],
    ["0,1,2\n4,1,1\n2,2,0\n0,1,3", /labels or entries/, 1],
    ["Machine,1,2,3\nDig,4,1,1\nPour,2,2,0", /labels or entries/, 1],
    ["Dig,Pour,Frame\n1,5,7\n2,0,2", /labels or entries/, 1],
    ["1,2,,5,6\n3,4,,7,8", /one matrix or two/, 1],
    ["1\t#NAME?\n2\t3", /column 2.*takes -inf for a formula/, 1],
    ["1,2\n2-Jan,3", /is a date/, 2],
    ['1,2\n"3,4\n5,6', /quotation mark/, 2],
    [",a,b\na,1,2\nb,3", /row 2: it has 1 entry/, 3],
    [",a,b\na,1\nb,3,4", /row/],
    [",a,b\na,1,2\nb", /row 2/, 3],
  ];
  for (const [text, message, line] of cases) test(JSON.stringify(text), () => refuses(text, message, line));
});
