// A sample as editors, spreadsheets and people would save it again.

const BYTE_ORDER_MARK = "\uFEFF";
const utf16 = (text) => Buffer.from(text, "utf16le");
const endLinesWith = (text, ending) => text.replace(/\r?\n/g, ending);
const fullWidth = (digit) => String.fromCharCode(0xff10 + Number(digit));

/** @returns {Record<string, Buffer>} The bytes of each form, by its name. */
export function resavedForms(name, bytes) {
  const text = bytes.toString(bytes[0] === 0xff ? "utf16le" : "utf8").replace(BYTE_ORDER_MARK, "");
  const forms = {
    original: bytes,
    "UTF-8 with a mark": BYTE_ORDER_MARK + text,
    "UTF-16LE": utf16(BYTE_ORDER_MARK + text),
    "UTF-16BE": utf16(BYTE_ORDER_MARK + text).swap16(),
    "UTF-16LE without a mark": utf16(text),
    CRLF: endLinesWith(text, "\r\n"),
    CR: endLinesWith(text, "\r"),
    "no last line end": text.replace(/\r?\n$/, ""),
    "empty lines around": `\n\n${text}\n\n`,
    "double spacing": endLinesWith(text, "\n\n"),
    "trailing spaces": endLinesWith(text, "  \n"),
    "a title": `Sudoku 12, from the Sunday paper\n${text}`,
    "a title and a gap": `PUZZLE OF THE DAY\n\n${text}`,
    "a date": `2024-03-12\n${text}`,
    "a comment": `# 123456789\n${text}`,
  };
  if (!/[^\0-\xFF]/.test(text))
    forms["Windows-1252 with a title"] = Buffer.from(`Grille d'été n° 5\n${text}`, "latin1");
  if (/^(\d|line_|qqwing_|forum|sheet|pencil)/.test(name)) {
    forms["upper case"] = text.toUpperCase();
    forms["lower case"] = text.toLowerCase();
    forms["full-width digits"] = text.replace(/\d/g, fullWidth);
  }
  const separator = /^sheet|\.csv$/.test(name) && text.match(/[,;\t]/)?.[0];
  if (separator) {
    const rows = text
      .split(/\r?\n/)
      .filter(Boolean)
      .map((row) => row.split(separator));
    const table = (cells, between = separator) => `${cells.map((row) => row.join(between)).join("\n")}\n`;
    const emptyRow = rows[0].map(() => "");
    for (const other of [",", ";", "\t", ", "]) forms[`split by ${JSON.stringify(other)}`] = table(rows, other);
    forms["quoted fields"] = table(rows.map((row) => row.map((field) => `"${field}"`)));
    forms["a separator hint"] = `sep=;\n${table(rows, ";")}`;
    forms["a padded title"] = table([["My puzzle", ...emptyRow.slice(1)], emptyRow, ...rows, emptyRow, emptyRow]);
    forms["a spare column"] = table(rows.map((row) => [...row, ""]));
  }
  return Object.fromEntries(Object.entries(forms).map(([form, content]) => [form, Buffer.from(content)]));
}
