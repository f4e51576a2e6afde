/** CSV in which text stays text in a spreadsheet. */

import { saveFile } from "../core/files";

const MONTHS =
  "jan(uary?)?|feb(ruary?)?|m[aä]r(ch|z)?|mrz|apr(il)?|ma[iy]|ju[ln][eiy]?|aug(ust)?|" +
  "sep(t|tember)?|o[ck]t(ober)?|nov(ember)?|de[cz](ember)?";
/** The letters that a number, date, time or truth value may have. */
const NO_WORDS = new RegExp(
  `^(${MONTHS}|[ap]m?|e|t|true|false|wahr|falsch|[年月日時分])$`,
  "iu",
);

/** Tells whether a spreadsheet would run or convert a text, as `=A1` or `000123`. */
function isAtRisk(text: string): boolean {
  const words = text.match(/\p{L}+/gu) ?? [];
  return /^[^\p{L}\p{N}]/u.test(text) || words.every((each) => NO_WORDS.test(each));
}

export type Cell = string | number | { verbatim: string } | undefined;

function field(cell: Cell): string {
  if (cell === undefined || cell === "") return "";
  if (typeof cell !== "string")
    return typeof cell === "number" ? String(cell) : cell.verbatim;
  // Where the list separator is not a comma, cells begin elsewhere.
  const text = cell.replace(/([;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return `"${isAtRisk(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

export function download(name: string, rows: Cell[][]): void {
  const lines = rows.map((row) => `${row.map(field).join(",")}\r\n`);
  // Without the byte order mark, Excel does not read it as UTF-8.
  saveFile(name, "text/csv", ["\ufeff", ...lines]);
}
