/** Reads a date pattern. */
import { CODE_FIELDS, type Pattern, type Piece } from "../time/dates.ts";
import { quote, refuse } from "./refusal.ts";
import { readText } from "./text.ts";

/** The supported fields. @std's `format` garbles others without an error. */
const FIELDS = [
  "yyyy",
  "yy",
  "MMMM",
  "MMM",
  "MM",
  "M",
  "dd",
  "d",
  "EEEE",
  "EEE",
  "HH",
  "H",
  "hh",
  "h",
  "mm",
  "m",
  "ss",
  "s",
  "SSS",
  "SS",
  "S",
  "a",
];

/** `'quoted text'`, a run of one letter, or any other character. */
const PIECE =
  /'(?<quoted>(?:[^']|'')*)'|(?<field>(?<letter>[A-Za-z])\k<letter>*)|[^]/g;

const PATTERN_ADVICE =
  "use a form such as yyyy-MM-dd, EEE d MMM or %F, and 'quote' words";

function piecesOf(text: string): Pattern {
  return [...text.matchAll(PIECE)].map((match) => {
    const { quoted, field }: Partial<Record<string, string>> = match.groups!;
    // Two quotes in a row stand for one, inside quotes or not.
    if (quoted !== undefined) {
      return { text: quoted.replaceAll("''", "'") || "'" };
    }
    if (field && FIELDS.includes(field)) return { field };
    const [piece] = match;
    return field || piece === "'" ? refuse(PATTERN_ADVICE) : { text: piece };
  });
}

/** A field, the first letters of its neighbours, and the text before it. */
interface FieldInPlace {
  field: string;
  previous: string;
  next: string;
  textBefore: string;
}

function fieldsInPlace(pattern: Pattern): FieldInPlace[] {
  const fields: FieldInPlace[] = [];
  let textBefore = "";
  for (const { field, text = "" } of pattern) {
    textBefore += text;
    if (!field) continue;
    const last = fields.at(-1);
    if (last) last.next = field[0];
    const previous = last?.field[0] ?? "";
    fields.push({ field, previous, next: "", textBefore });
    textBefore = "";
  }
  return fields;
}

/** `yyyy-mm-dd`, `HH.MM`, `MM:ss` and `mm:SS` show what nobody meant. */
function hasWrongCase(
  { field, previous, next, textBefore }: FieldInPlace,
): boolean {
  const followsHour = previous === "H" || previous === "h";
  if (field.startsWith("m")) return !followsHour && next !== "s";
  if (field.startsWith("S")) return followsHour || previous === "m";
  if (field !== "M" && field !== "MM") return false;
  // In `HH MM/dd` the month starts a date, and in `HH.MM dd` it does not.
  const clingsToHour = ["", ":", ".", "h"].includes(textBefore);
  const startsDate = (next === "d" || next === "y") && !clingsToHour;
  return next === "s" || (followsHour && !startsDate);
}

/** The conversions of `date`, as patterns. */
const CONVERSIONS: Record<string, string> = {
  "%Y": "yyyy",
  "%y": "yy",
  "%B": "MMMM",
  "%b": "MMM",
  "%h": "MMM",
  "%m": "MM",
  "%d": "dd",
  "%e": "d",
  "%A": "EEEE",
  "%a": "EEE",
  "%H": "HH",
  "%k": "H",
  "%I": "hh",
  "%l": "h",
  "%M": "mm",
  "%S": "ss",
  "%p": "a",
  "%F": "yyyy-MM-dd",
  "%D": "MM/dd/yy",
  "%T": "HH:mm:ss",
  "%R": "HH:mm",
  "%r": "hh:mm:ss a",
  "%%": "%",
};

/** What may stand between the `%` and the letter. */
const FLAGS: Record<string, Piece["restyle"]> = {
  "-": (text) => text.replace(/^0+(?=\d+$)/, ""),
  "^": (text) => text.toUpperCase(),
};

/** `%d`, `%-d`, `%^a`, or something like them that we do not know. */
function piecesOfCode(typed: string): Pattern {
  const restyle = FLAGS[typed[1]];
  const code = restyle ? `%${typed.slice(2)}` : typed;
  const isKnown = code in CONVERSIONS || code in CODE_FIELDS;
  const pieces = code in CONVERSIONS
    ? piecesOf(CONVERSIONS[code])
    : [{ field: code }];
  // `date` has special rules for a flag on a code of several fields, as `%^c`.
  const isCompound = pieces.length > 1 || /[zcx]$/.test(code);
  if (!isKnown || (restyle && isCompound)) {
    const advice = "use a form such as %A %d-%m-%Y %H:%M";
    refuse(`${quote(typed, 8)} is not supported, so ${advice}`);
  }
  return pieces.map((piece) => ({ ...piece, restyle }));
}

/** `%A %d-%m-%Y`, with or without the `+` that `date` wants before it. */
function piecesOfConversions(text: string): Pattern {
  const codeOrCharacter = /%[-^_#:\d]*[EO]?.|[^]/gu;
  const pieces = text.replace(/^\+/, "").match(codeOrCharacter) ?? [];
  return pieces.flatMap((piece) => {
    const isCode = piece.startsWith("%") && piece !== "%";
    return isCode ? piecesOfCode(piece) : { text: piece };
  });
}

/** Quotes hide a `%` only in a pattern that has fields outside them. */
function isForDate(text: string): boolean {
  const likeCode = /%[^\s\w]*\w/;
  const unquoted = text.replace(/'[^']*'/g, " ");
  const hasFields = /[A-Za-z]/.test(unquoted);
  return likeCode.test(hasFields ? unquoted : text);
}

export function readPattern(typed: string): Pattern {
  const text = readText(typed) || refuse(PATTERN_ADVICE);
  if (isForDate(text)) return piecesOfConversions(text);
  const pattern = piecesOf(text);
  if (fieldsInPlace(pattern).some(hasWrongCase)) {
    refuse("letter case matters, so use yyyy-MM-dd or HH:mm:ss");
  }
  return pattern;
}
