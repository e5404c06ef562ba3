// Which code page a text that is not Unicode is in. chardet is made for prose, and a few labels mislead it, so it
// only ranks those pages in which the text reads as words.
import { analyse } from "chardet";

interface CodePage {
  name: string;
  /** Tests one word, whose bytes are given as Latin-1 too. */
  fits(word: string, bytes: string): boolean;
  /** chardet's names for it. */
  detected: RegExp;
}

/** East Asian pages have these too, and they are entries. */
const symbol = /^[ε∞]$/;

/** In a double-byte page, the everyday characters have first bytes in one range. */
const doubleByte = (name: string, detected: RegExp, firstBytes: string): CodePage => {
  const everyday = new RegExp(`^(?:[@-~]|[${firstBytes}][^])+$`);
  return {
    name,
    detected,
    fits: (word, bytes) =>
      symbol.test(word) || (everyday.test(bytes) && !/[a-z][^@-~][a-z]|\ufffd/i.test(word)),
  };
};

const alphabet = (name: string, detected: RegExp, script: string): CodePage => {
  const letters = new RegExp(String.raw`^(?:\p{Script=${script}}|\p{M})+$`, "u");
  const fits = (word: string, bytes: string) =>
    !/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(word.replace(/[a-z]/gi, " ")) &&
    !/[²³½§][^ -~]/.test(word) &&
    !(script === "Latin" && /[^@-~]{4}|^[^@-~]{2,}$/.test(bytes)) &&
    word.split(/[–—‘’“”„«»…€°§№µ²³½×_\s]/).every((part) => !part || letters.test(part));
  return { name, detected, fits };
};

/** Of pages that are equally likely, the first is taken. */
const codePages = [
  alphabet("Windows-1252", /1252|8859-1$/, "Latin"),
  alphabet("Windows-1251", /1251/, "Cyrillic"),
  doubleByte("Shift_JIS", /Shift_JIS/, "\x81-\x98"),
  doubleByte("EUC-KR", /EUC-KR/, "\xa1-\xa3\xb0-\xc8"),
  doubleByte("GBK", /GB18030/, "\xa1-\xa3\xb0-\xd7"),
  doubleByte("Big5", /Big5/, "\xa1-\xc6"),
  doubleByte("EUC-JP", /EUC-JP/, "\xa1-\xa5\xb0-\xcf"),
  alphabet("Windows-1250", /1250|8859-2/, "Latin"),
  alphabet("Windows-1254", /1254|8859-9/, "Latin"),
  alphabet("Windows-1253", /1253|8859-7/, "Greek"),
  alphabet("Windows-1255", /1255|8859-8/, "Hebrew"),
  alphabet("Windows-1256", /1256/, "Arabic"),
];

/** For the first two, which are much the commonest, in chardet's percent. */
const headStart = 12;

// Bytes 0x80 to 0x9F of Windows-1252. Some releases of Node decode them as Latin-1.
const windowsMarks = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

export function decodeAs(name: string, bytes: Uint8Array): string {
  const text = new TextDecoder(name).decode(bytes);
  if (name !== "Windows-1252") return text;
  return text.replace(/[\x80-\x9f]/g, (mark) => windowsMarks[mark.charCodeAt(0) - 0x80] ?? mark);
}

const bytesOf = (latin1: string) => Uint8Array.from(latin1, (character) => character.charCodeAt(0));

/** The likeliest first. */
export function likelyCodePages(bytes: Uint8Array): string[] {
  const start = Math.max(bytes.findIndex((byte) => byte > 0x7f) - 1000, 0);
  const sample = Array.from(bytes.subarray(start, start + 100_000), (byte) => String.fromCharCode(byte)).join(
    "",
  );
  const all = [...new Set(sample.match(/[@-\xff]+/g))];
  const words = all.filter((word) => /[\x80-\xff]/.test(word)).slice(0, 300);
  // chardet says nothing of fewer than a dozen characters.
  const prose = ` ${words.join(" ")}`;
  const matches = analyse(bytesOf(prose.repeat(Math.ceil(60 / prose.length))));
  const ranked = codePages.map(({ name, fits, detected }, index) => ({
    name,
    // One word in ten may be a rare one.
    share: Math.min(
      words.filter((word) => fits(decodeAs(name, bytesOf(word)), word)).length / words.length,
      0.9,
    ),
    confidence:
      (matches.find((match) => detected.test(match.name))?.confidence ?? 0) +
      (index < 2 ? headStart : 0) +
      (words.some((word) => word.length > 1 && symbol.test(decodeAs(name, bytesOf(word)))) ? 100 : 0),
  }));
  return ranked.sort((a, b) => b.share - a.share || b.confidence - a.confidence).map(({ name }) => name);
}
