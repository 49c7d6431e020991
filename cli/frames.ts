/** Turns a mode's faces into a `Frame`, or into one line of text. */
import * as colors from "jsr:@std/fmt@1.0.10/colors";
import { type Face, Frame } from "../mod.ts";
import type { Key, Run } from "./modes/mode.ts";
import { areColonsLit } from "./modes/view.ts";
import { joinTexts } from "./modes/wording.ts";
import { ALARM_INK, type Ink } from "./options/palette.ts";

/** A look at the clocks, which is only handed on to the mode. */
type Now = Run["began"];

export interface Window {
  columns: number;
  rows: number;
}

/** Not from @std/fmt, where `NO_COLOR` would turn it off with the colours. */
function inverse(text: string): string {
  return `\x1b[7m${text}\x1b[27m`;
}

/** A flash or a break shows from across the room, and with no colour too. */
function isInverse({ mode }: Run, reading: number): boolean {
  return mode.alarm?.(reading) === "flash" ||
    Boolean(mode.isResting?.(reading));
}

function paintOf(run: Run, reading: number): Ink {
  const { settings, view, mode } = run;
  const ink = mode.alarm?.(reading) ? ALARM_INK : view.ink;
  // A small window may have no room to say "Paused".
  const isDim = settings.dim || mode.dial.isStillAt(reading);
  const isInverted = isInverse(run, reading);
  return (text) => {
    let painted = ink(settings.background?.paper(text) ?? text);
    if (settings.bold) painted = colors.bold(painted);
    if (isDim) painted = colors.dim(painted);
    return isInverted ? inverse(painted) : painted;
  };
}

/** The hints of keys, as many to a line as fit. */
function hintLines(keys: readonly Key[], columns: number): string[] {
  const lines: string[] = [];
  for (const { hint } of keys) {
    if (!hint) continue;
    const line = lines.at(-1);
    const longer = line && `${line}  ${hint}`;
    if (longer && longer.length <= columns) lines[lines.length - 1] = longer;
    else lines.push(hint);
  }
  return lines;
}

/** A face with only a note that comes and goes has it on the label's line. */
function withLabelBeforeNote(
  { digits, suffix, brief = [] }: Face,
  label: string,
): Face {
  const time = joinTexts([digits, suffix]);
  const [fullest, ...shorter] = brief.filter((line) => line.startsWith(time))
    .map((line) => label + line.slice(time.length));
  return {
    digits,
    suffix,
    captions: [fullest],
    shorter: new Map([[fullest, shorter]]),
  };
}

/** A label is the first caption, and the first thing to go from a brief. */
function withLabel(face: Face, label: string): Face {
  const { captions, brief } = face;
  if (!captions) return withLabelBeforeNote(face, label);
  return {
    ...face,
    captions: [label, ...captions],
    brief: brief && [`${brief[0]} ${label}`, ...brief],
  };
}

/** A face as one line, such as `20:48:30 Tokyo`. */
function lineOf({ digits, suffix, captions = [], brief }: Face): string {
  return brief?.[0].trim() ?? joinTexts([digits.trim(), suffix, ...captions]);
}

const FACE_GAP = "  ";

function summaryOf(faces: Face[]): string {
  return faces.map(lineOf).join(FACE_GAP);
}

/** The one line of `--style text`, for a status bar. */
export function statusLineOf(run: Run, reading: number, now: Now): string {
  const { mode, settings } = run;
  const time = mode.pipedLine?.(reading) ?? summaryOf(mode.faces(reading, now));
  const paint = paintOf(run, reading);
  return paint(joinTexts([time, settings.label]));
}

export function titleOf(
  { mode, settings }: Run,
  reading: number,
  now: Now,
): string {
  return joinTexts([summaryOf(mode.faces(reading, now)), settings.label]);
}

/** The picture of a run at a reading of its dial, in a window. */
export function frameOf(
  run: Run,
  reading: number,
  window: Window,
  now = run.began,
): Frame {
  const { label, style, scale, at, ghost, background } = run.settings;
  const faces = run.mode.faces(reading, now);
  const footer: string[] = [];
  if (label && faces.length > 1) footer.push(label);
  else if (label) faces[0] = withLabel(faces[0], label);
  if (run.view.keysShown) footer.push(...hintLines(run.keys, window.columns));

  const paint = paintOf(run, reading);
  const colons = areColonsLit(run.view, run.mode.dial, reading);
  const fill = background !== undefined || isInverse(run, reading);
  const look = { style, scale, at, ghost, footer, paint, colons, fill };
  return new Frame(faces, { ...window, ...look, steady: run.view.onScreen });
}

/** The time that a line starts with: ` 7:00:00`, `24:59` or `-1d 00:55:01`. */
const LEADING_TIME = /^[- \dd]*[\d:]+/;

function withDarkColons(line: string): string {
  return line.replace(LEADING_TIME, (time) => time.replaceAll(":", " "));
}

/** All of a run as one face with a brief, for a frame of a single line. */
function inlineFace(run: Run, faces: Face[], colons: boolean): Face {
  const blink = colons ? String : withDarkColons;
  const [first] = faces;
  const { label } = run.settings;
  if (run.view.keysShown) {
    const hints = hintLines(run.keys, Infinity);
    const line = joinTexts([first.digits, first.suffix, ...hints], FACE_GAP);
    return { digits: "", brief: [blink(line)] };
  }
  if (faces.length > 1) {
    const times = faces.map((face) => blink(lineOf(face))).join(FACE_GAP);
    return { digits: "", brief: [joinTexts([times, label])] };
  }
  const face = label ? withLabel(first, label) : first;
  return { ...face, brief: face.brief?.map((line) => blink(line)) };
}

/** The picture of `--inline`: a line that stops short of the window's edge. */
export function inlineFrameOf(
  run: Run,
  reading: number,
  { columns }: Window,
  now: Now,
): Frame {
  const colons = areColonsLit(run.view, run.mode.dial, reading);
  const face = inlineFace(run, run.mode.faces(reading, now), colons);
  return new Frame([face], {
    columns: Math.max(1, columns - 1),
    rows: 1,
    style: run.settings.style,
    paint: paintOf(run, reading),
    colons,
    steady: true,
  });
}
