/** Turns a mode's faces into a `Frame`, or into one line of text. */
import * as colors from "jsr:@std/fmt@1.0.10/colors";
import { type Face, Frame } from "../mod.ts";
import { inStyle, joinTexts } from "./modes/captions.ts";
import { enabledKeys } from "./modes/keys.ts";
import {
  hintLines,
  keyFooter,
  withLabelAndHints,
  withNextStep,
} from "./modes/label_and_hints.ts";
import type { App } from "./modes/mode.ts";
import { areColonsLit } from "./modes/view.ts";
import { type Ink, WARNING_INK } from "./options/palette.ts";
import type { Now } from "./time/system_clocks.ts";

export interface Window {
  columns: number;
  rows: number;
}

/** Not from @std/fmt, where `NO_COLOR` would turn it off with the colours. */
function inverse(text: string): string {
  return `\x1b[7m${text}\x1b[27m`;
}

/**
 * The code for the default colour does not undo all that a colour may set: GNU
 * screen takes a 24-bit one for other attributes, and the Linux console uses
 * bold for a bright one.
 */
const FULL_RESET = "\x1b[0m";

function paintOf(app: App, reading: number, now: Now): Ink {
  const { settings, view, mode } = app;
  const emphasis = mode.emphasisAt?.(reading, now);
  const ink = emphasis?.isRed ? WARNING_INK : view.ink;
  // A small window may have no room to say "Paused". An alarm must be bright.
  const isIdle = mode.dial.isStillAt(reading) && !mode.alarm?.isOn(reading);
  const isDim = settings.dim || isIdle;
  return (text) => {
    // GNU screen takes the 0 in a 24-bit colour for a reset. So the colours are
    // outermost, which sends their codes before those of the attributes.
    let painted = emphasis?.isInverse ? inverse(text) : text;
    if (settings.bold) painted = colors.bold(painted);
    if (isDim) painted = colors.dim(painted);
    painted = ink(settings.background?.paper(painted) ?? painted);
    const hasCodes = painted !== text;
    return hasCodes ? painted + FULL_RESET : text;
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
export function statusLineOf(app: App, reading: number, now: Now): string {
  const { mode, settings } = app;
  const time = mode.pipedLine?.(reading) ?? summaryOf(mode.faces(reading, now));
  const paint = paintOf(app, reading, now);
  return paint(joinTexts([time, settings.label]));
}

export function titleOf(
  { mode, settings }: App,
  reading: number,
  now: Now,
): string {
  const summary = summaryOf(mode.faces(reading, now));
  return inStyle(joinTexts([summary, settings.label]), settings);
}

/** The whole window at a reading of the dial. */
export function frameOf(
  app: App,
  reading: number,
  window: Window,
  now = app.began,
): Frame {
  const { label, style, scale, at, ghost, background } = app.settings;
  const faces = app.mode.faces(reading, now);
  const footer: string[] = [];
  if (faces.length === 1) {
    // A line that is too long for the room beside `--at` moves the digits.
    const room = at ? window.columns - (at.column - 1) : Infinity;
    faces[0] = withLabelAndHints(faces[0], app, reading, room);
    faces[0] = withNextStep(faces[0], app, reading, room);
  } else if (label) footer.push(label);
  if (app.view.keysShown) {
    footer.push(...keyFooter(app, reading, window.columns));
  }

  const paint = paintOf(app, reading, now);
  const colons = areColonsLit(app.view, app.mode.dial, reading);
  const fill = background !== undefined ||
    app.mode.emphasisAt?.(reading, now).isInverse;
  const appearance = { style, scale, at, ghost, footer, paint, colons, fill };
  return new Frame(faces, { ...window, ...appearance });
}

/** What may come before the time: blanks, a minus sign, and `1d `. */
const BEFORE_TIME = /[- 0-9d]*/.source;
/** The time that a line starts with: ` 7:00:00`, `24:59` or `-1d 00:55:01`. */
const LEADING_TIME = RegExp(`^${BEFORE_TIME}[0-9:]+`);

function withDarkColons(line: string): string {
  return line.replace(LEADING_TIME, (time) => time.replaceAll(":", " "));
}

/** Combines the faces, label and key hints into one face for a single line. */
function inlineFace(
  app: App,
  reading: number,
  now: Now,
  colons: boolean,
): Face {
  const faces = app.mode.faces(reading, now);
  const blink = (line: string): string => colons ? line : withDarkColons(line);
  const [first] = faces;
  const { label } = app.settings;
  if (app.view.live && app.view.keysShown) {
    const hints = hintLines(enabledKeys(app, reading), Infinity);
    const line = joinTexts([first.digits, first.suffix, ...hints], FACE_GAP);
    return { digits: "", brief: [blink(line)] };
  }
  if (faces.length > 1) {
    const times = faces.map((face) => blink(lineOf(face))).join(FACE_GAP);
    return { digits: "", brief: [joinTexts([times, label])] };
  }
  const face = withLabelAndHints(first, app, reading);
  return { ...face, brief: face.brief?.map(blink) };
}

/** The frame for `--inline`: a line that stops short of the window's edge. */
export function inlineFrameOf(
  app: App,
  reading: number,
  { columns }: Window,
  now: Now,
): Frame {
  const colons = areColonsLit(app.view, app.mode.dial, reading);
  const face = inlineFace(app, reading, now, colons);
  return new Frame([face], {
    columns: Math.max(1, columns - 1),
    rows: 1,
    style: app.settings.style,
    paint: paintOf(app, reading, now),
    colons,
  });
}
