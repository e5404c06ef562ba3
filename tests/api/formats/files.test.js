// Files as other programs save them: encodings, separators, line ends, titles, gaps and workbooks.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import writeXlsxFile from "write-excel-file/node";
import { limits } from "../../../web/formats/common/limits.ts";
import { read } from "../../../web/formats/problem/read.ts";
import { problemOf, refuses, rows } from "./support.js";

const windowsBytes = { é: 0xe9, "–": 0x96 };
const encodings = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-32": (text) => Uint32Array.from(`\ufeff${text}`, (character) => character.codePointAt(0)).buffer,
  "Windows-1252": (text) =>
    Uint8Array.from(text, (character) => windowsBytes[character] ?? character.charCodeAt(0)),
};

/** Node writes no code pages, so each character is looked up among the bytes that decode to it. */
function encoded(text, page) {
  const decoder = new TextDecoder(page);
  const table = new Map([["’", [0x92]]]);
  for (let code = 0xffff; code >= 0; code--) {
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    table.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return Uint8Array.from([...text].flatMap((character) => table.get(character)));
}

const samples = [
  {
    cells: [
      ["", "Café", "Bar"],
      ["Café", 1.5, ""],
      ["Bar", "–2", 0],
    ],
    expected: { problem: "finish-spread", A: rows("1.5 _; -2 0"), labels: ["Café", "Bar"] },
  },
  {
    cells: [
      [4, 1.5, "–inf"],
      [2, 2, 0],
    ],
    expected: { problem: "finish-spread", A: rows("4 1.5 -inf; 2 2 0") },
  },
  {
    cells: [
      ["ID", "Name", "Duration", "Predecessors"],
      ["A", "Café", 1.5, ""],
      ["B", "Bar", 2, "A SS–1"],
    ],
    expected: {
      problem: "project",
      objective: "min-makespan",
      activities: [
        { id: "A", name: "Café", duration: "1.5" },
        { id: "B", name: "Bar", duration: "2" },
      ],
      links: [{ from: "A", to: "B", type: "SS", lag: "-1" }],
    },
  },
];

const alone = (text, [first]) => first.map((_, index) => (index === 0 ? text : ""));
const layouts = {
  plain: (cells) => cells,
  "a title": (cells) => [alone("Works of 2027", cells), ...cells],
  "a title and a gap": (cells) => [alone("Works", cells), alone("", cells), ...cells],
  "a gap before the last row": (cells) => [...cells.slice(0, -1), alone("", cells), cells.at(-1)],
  "gaps at the end": (cells) => [...cells, alone("", cells), alone("", cells)],
  "a margin": (cells) => [alone("", cells), ...cells].map((row) => ["", ...row]),
};

async function assertSame(input, expected, how) {
  const { title: _title, ...problem } = await problemOf(input);
  assert.deepEqual(problem, expected, how);
}

const workbook = (sheets) =>
  writeXlsxFile(
    Object.entries(sheets).map(([sheet, cells]) => ({
      sheet,
      data: cells.map((row) => row.map((cell) => (cell === "" ? null : cell))),
    })),
  ).toBuffer();

describe("a table saved again", () => {
  for (const [layout, arrange] of Object.entries(layouts)) {
    test(`${layout}, as text`, async () => {
      for (const { cells, expected } of samples) {
        for (const separator of [",", ";", "\t"]) {
          const lines = arrange(cells).map((row) =>
            row.join(separator).replace(".", separator === ";" ? "," : "."),
          );
          for (const end of ["\n", "\r\n", "\r"]) {
            for (const [name, encode] of Object.entries(encodings)) {
              await assertSame(
                encode(lines.join(end) + end),
                expected,
                JSON.stringify([name, lines.join(end)]),
              );
            }
          }
        }
      }
    });
    test(`${layout}, as a workbook`, async () => {
      for (const { cells, expected } of samples)
        await assertSame(await workbook({ Plan: arrange(cells) }), expected);
    });
  }

  test("JSON", async () => {
    for (const { expected } of samples) {
      for (const encode of Object.values(encodings))
        await assertSame(
          encode(`\r\n${JSON.stringify(expected, null, "\t").replaceAll("\n", "\r\n")}`),
          expected,
        );
    }
  });

  test("a few labels are enough to tell the code page", async () => {
    const pages = {
      Shift_JIS: ["設計", "製造"],
      GBK: ["设计", "制造", "检验"],
      "EUC-KR": ["설계", "제조"],
      Big5: ["設計", "製造", "檢驗"],
      "Windows-1250": ["Ściana", "Łódź", "Wykończenie"],
      "Windows-1253": ["Τοίχος", "Στέγη"],
      "Windows-1252": ["Küche", "Gerüst", "Bo’s"],
    };
    for (const [page, labels] of Object.entries(pages)) {
      const { problem, notes } = await read(encoded(`${labels}\r\n${labels.map(() => 1)}\r\n`, page));
      assert.deepEqual(problem.labels, labels);
      assert.match(notes.join(), new RegExp(`as ${page}`));
    }
  });

  test("a wrong guess at the code page can be overruled", async () => {
    const bytes = encoded("Střecha,Příprava\n1,2", "Windows-1250");
    const chosen = (await read(bytes)).choices.filter((choice) => choice.endsWith("1250"));
    assert.deepEqual((await problemOf(bytes, { chosen })).labels, ["Střecha", "Příprava"]);
  });

  test("an encoding that was guessed is said, and a broken one refused", async () => {
    assert.match((await read(encodings["Windows-1252"]("é,b\n1,2"))).notes.join(), /Windows-1252/);
    assert.deepEqual((await problemOf(Buffer.from("\xd1\xf2\xe5\xed\xe0,b\n1,2", "latin1"))).labels, [
      "Стена",
      "b",
    ]);
    await refuses(Buffer.concat([Buffer.from("\ufeffa,b\n1,"), Buffer.from([0xff])]), /not valid UTF-8/, 2);
    await refuses(Uint8Array.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0]), /Save it as .xlsx/);
    await refuses(Uint8Array.from([0x89, 0x50, 0, 0, 1, 2]), /neither text nor/);
  });
});

async function withSheetXml(xml) {
  const parts = unzipSync(await workbook({ Data: [[1]] }));
  return zipSync({
    ...parts,
    "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData>${xml}</sheetData></worksheet>`),
  });
}

function withEdit(bytes, part, old, replacement) {
  const parts = unzipSync(bytes);
  const xml = strFromU8(parts[part]);
  assert.ok(xml.includes(old));
  return zipSync({ ...parts, [part]: strToU8(xml.replace(old, replacement)) });
}

describe("workbooks", () => {
  const firstRow = (cell) => withSheetXml(`<row r="1"><c r="A1"><v>1</v></c>${cell}</row>`);

  test("sheets named A and C fill those fields", async () => {
    const { A, C } = await problemOf(
      await workbook({
        Notes: [["Hello"]],
        A: [
          [1, 2],
          [3, 4],
        ],
        C: [
          ["", ""],
          [5, ""],
        ],
      }),
    );
    assert.deepEqual([A, C], [rows("1 2; 3 4"), rows("_ _; 5 _")]);
  });

  test("the sheet that was read is named", async () => {
    const { problem, notes } = await read(
      await workbook({
        Cover: [["Hello"]],
        Lags: [
          [1, 2],
          [3, 4],
        ],
      }),
    );
    assert.deepEqual(
      [problem.A, notes.at(-1)],
      [rows("1 2; 3 4"), "Read the sheet “Lags”, and not the sheet “Cover”."],
    );
  });

  test("a number is what the sheet shows", async () => {
    assert.deepEqual(
      (await problemOf(await firstRow('<c r="B1"><f>0.1+0.2</f><v>0.30000000000000004</v></c>'))).A,
      rows("1 0.3"),
    );
  });

  test("an error or a formula with no value is not 𝟘", async () => {
    await refuses(await firstRow('<c r="B1" t="e"><f>-inf</f><v>#NAME?</v></c>'), /column 2: “#NAME\?”/, 1);
    await refuses(await firstRow('<c r="B1"><f>A1+1</f><v></v></c>'), /cell B1.*save it once/, 1);
  });

  test("the 0 that a library stores for a formula is no value", async () => {
    const text = (words) => `<c t="inlineStr"><is><t>${words}</t></is></c>`;
    const plan = (heading) =>
      withSheetXml(
        `<row>${["ID", "Duration", heading].map(text).join("")}</row><row>${text("A")}<c><v>2</v></c></row>` +
          `<row>${text("B")}<c r="${heading === "Cost" ? "B3" : "C3"}"><v>3</v></c><c r="${heading === "Cost" ? "C3" : "B3"}"><f>B2*2</f><v>0</v></c></row>`,
      );
    const stale = async (bytes) =>
      withEdit(await bytes, "xl/workbook.xml", "</workbook>", '<calcPr fullCalcOnLoad="1"/>$&');
    const zero = firstRow('<c r="B1"><f>A1-1</f><v>0</v></c>');
    assert.deepEqual((await problemOf(await zero)).A, rows("1 0"));
    const byHand = '<calcPr calcId="124519" calcMode="manual" calcOnSave="0"/>$&';
    await refuses(await withEdit(await zero, "xl/workbook.xml", "</workbook>", byHand), /cell B1/);
    await refuses(await stale(zero), /Sheet “Data”, cell B1.*Open the file.*save it once/, 1);
    await refuses(
      await stale(
        plan("Deadline").then((bytes) =>
          withEdit(bytes, "xl/worksheets/sheet1.xml", '<c r="C3"><v>3</v></c>', ""),
        ),
      ),
      /cell B3/,
      3,
    );
    assert.equal((await problemOf(await stale(plan("Cost")))).activities[1].duration, "3");
  });

  test("cells and rows need no address", async () => {
    const xml =
      '<row><c><v>1</v></c><c/><c><v>2</v></c></row><row><c r="B2"><v>3</v></c><c><v>4</v></c></row>';
    assert.deepEqual((await problemOf(await withSheetXml(xml))).A, rows("1 _ 2; _ 3 4"));
  });

  test("a chart sheet is passed over", async () => {
    const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/chartsheet";
    const listed = withEdit(
      await workbook({ Data: [[1, 2]] }),
      "xl/workbook.xml",
      "<sheets>",
      '$&<sheet name="Chart" sheetId="9" r:id="chart"/>',
    );
    const linked = withEdit(
      listed,
      "xl/_rels/workbook.xml.rels",
      "</Relationships>",
      `<Relationship Id="chart" Type="${type}" Target="chartsheets/sheet1.xml"/>$&`,
    );
    assert.deepEqual((await problemOf(linked)).A, rows("1 2"));
  });

  test("another sheet can be chosen", async () => {
    const bytes = await workbook({ May: [[1, 2, 3]], June: [[4, 5, 6]] });
    const { choices } = await read(bytes);
    assert.deepEqual((await problemOf(bytes, { chosen: choices })).A, rows("4 5 6"));
  });

  test("merged cells and units in number formats count", async () => {
    const bytes = await writeXlsxFile([
      [{ value: "Plan", columnSpan: 3 }, null, null],
      ["ID", "Duration", "Predecessors"],
      [1, { value: 2, type: Number, format: '0 "wks"' }, null],
      [2, { value: 3, type: Number, format: '0" days"' }, { value: 1, rowSpan: 2 }],
      [3, 4, null],
    ]).toBuffer();
    const { activities, links } = await problemOf(bytes);
    assert.deepEqual(
      activities.map(({ duration }) => duration),
      ["10", "3", "4"],
    );
    assert.deepEqual(links, [
      { from: "1", to: "2" },
      { from: "1", to: "3" },
    ]);
  });

  test("damage is refused", async () => {
    await refuses((await workbook({ Data: [[1]] })).subarray(0, 500), /damaged or cut off/);
    await refuses(zipSync({ "content.xml": strToU8("<a/>") }), /not an .xlsx workbook/);
  });
});

describe("limits", () => {
  test("file size", () => refuses(new ArrayBuffer(limits.fileBytes + 1), /limit is 128 MB/));

  test("nesting", async () => {
    for (const text of [
      "[".repeat(100_000),
      `A = ${"{".repeat(100_000)}`,
      `{"A": ${"[".repeat(100_000)}`,
      "np.array(".repeat(100_000),
    ]) {
      await refuses(text, /nested more than 32 deep/, 1);
    }
  });

  test("entries and lines", async () => {
    await refuses("1,".repeat(20_000_000), /too many entries/);
    await refuses(`1${"\n".repeat(limits.lines + 1)}`, /too many lines/);
  });

  test("a workbook's unpacked size", async () => {
    const zip = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(300_000) }, { level: 0 }));
    zip.writeUInt32LE(limits.unpackedBytes + 1, zip.indexOf("PK\x01\x02") + 24);
    await refuses(zip, /unpacks to 257 MB/);
  });

  test("a workbook's one cell in the far corner", async () => {
    await refuses(
      await withSheetXml('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'),
      /too many entries/,
    );
  });
});
