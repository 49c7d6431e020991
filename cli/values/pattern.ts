/** Reads a date pattern. */
import type { Pattern } from "../time/format.ts";
import { quote, refuse } from "./refusal.ts";
import { readText } from "./text.ts";

/** What `format` and the names can fill. Anything else it would garble. */
const FIELDS =
  "yyyy yy MMMM MMM MM M dd d EEEE EEE HH H hh h mm m ss s SSS SS S a"
    .split(" ");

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

/** A field, by the letters of the fields beside it and the text before it. */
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
    fields.push({
      field,
      previous: last?.field[0] ?? "",
      next: "",
      textBefore,
    });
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
  "%-m": "M",
  "%d": "dd",
  "%-d": "d",
  "%e": "d",
  "%-e": "d",
  "%A": "EEEE",
  "%a": "EEE",
  "%H": "HH",
  "%-H": "H",
  "%k": "H",
  "%I": "hh",
  "%-I": "h",
  "%l": "h",
  "%M": "mm",
  "%-M": "m",
  "%S": "ss",
  "%-S": "s",
  "%p": "a",
  "%F": "yyyy-MM-dd",
  "%D": "MM/dd/yy",
  "%T": "HH:mm:ss",
  "%R": "HH:mm",
  "%r": "hh:mm:ss a",
  "%%": "%",
};

/** `%A %d-%m-%Y`, with or without the `+` that `date` wants before it. */
function piecesOfConversions(text: string): Pattern {
  const conversionOrCharacter = /%-?.|[^]/gu;
  const pieces = text.replace(/^\+/, "").match(conversionOrCharacter) ?? [];
  return pieces.flatMap((piece) => {
    if (piece === "%" || !piece.startsWith("%")) return { text: piece };
    const pattern = CONVERSIONS[piece] ??
      refuse(
        `there is no ${quote(piece)}, so use a form such as %A %d-%m-%Y %H:%M`,
      );
    return piecesOf(pattern);
  });
}

export function readPattern(typed: string): Pattern {
  const text = readText(typed) || refuse(PATTERN_ADVICE);
  const unquoted = text.replace(/'[^']*'/g, " ");
  const hasConversion = /%(\w|-[A-Za-z])/.test(unquoted);
  if (hasConversion) return piecesOfConversions(text);
  const pattern = piecesOf(text);
  if (fieldsInPlace(pattern).some(hasWrongCase)) {
    refuse("letter case matters, so use yyyy-MM-dd or HH:mm:ss");
  }
  return pattern;
}
