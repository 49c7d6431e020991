/** The words that are added to a face: the label, hints and the next step. */
import type { Face } from "../../mod.ts";
import { joinTexts, withRemark } from "./captions.ts";
import { enabledKeys, KEYS } from "./keys.ts";
import type { App, Key } from "./mode.ts";

/** The hints of keys, as many to a line as fit. */
export function hintLines(keys: readonly Key[], columns: number): string[] {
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

/**
 * The list that `?` shows: the keys that work now. It is padded to the height
 * of the full list, so that the digits stay put when a key stops working.
 */
export function keyFooter(
  app: App,
  reading: number,
  columns: number,
): string[] {
  const lines = hintLines(enabledKeys(app, reading), columns);
  // `Space start` needs no room of its own, since it replaces `Space pause`.
  const fullList = app.keys.filter((key) => key !== KEYS.start);
  return hintLines(fullList, columns).map((_, row) => lines[row] ?? "");
}

/** Puts a clock's `+1 day` on the label's line, so that it needs no new row. */
function withLabelBeforeNote(
  { digits, suffix, brief = [] }: Face,
  label: string,
): Face {
  const time = joinTexts([digits, suffix]);
  const [longest, ...shorter] = brief.filter((line) => line.startsWith(time))
    .map((line) => label + line.slice(time.length));
  return {
    digits,
    suffix,
    captions: [longest],
    shorter: new Map([[longest, shorter]]),
  };
}

/** Adds the label as the first caption, and at the end of the longest brief. */
function withLabel(face: Face, label: string): Face {
  const { captions, brief } = face;
  if (!captions) return withLabelBeforeNote(face, label);
  return {
    ...face,
    captions: [label, ...captions],
    brief: brief && [`${brief[0]} ${label}`, ...brief],
  };
}

/** Adds a longest brief that ends in `words`, if it fits in `room` columns. */
function withLongerBrief(face: Face, words: string, room: number): Face {
  const { brief = [] } = face;
  const longer = `${brief[0]}, ${words}`;
  // A character that is not ASCII may be two columns wide.
  const mostColumns = longer.replace(/[^ -~]/gu, "xx").length;
  return mostColumns <= room ? { ...face, brief: [longer, ...brief] } : face;
}

function withHint(face: Face, hint: string, room: number): Face {
  return withLongerBrief(withRemark(face, hint), hint, room);
}

/** Adds the label, and then any hints: `00:00 Time's up Tea, q quits`. */
export function withLabelAndHints(
  face: Face,
  app: App,
  reading: number,
  room = Infinity,
): Face {
  const { label } = app.settings;
  const labelled = label ? withLabel(face, label) : face;
  if (!app.view.live) return labelled;
  const hints = app.mode.hintsAt?.(reading) ?? [];
  return hints.reduce((face, hint) => withHint(face, hint, room), labelled);
}

/** `Work 1/8, then Rest`. It is added last, so that it is the first to go. */
export function withNextStep(
  face: Face,
  { mode, settings }: App,
  reading: number,
  room: number,
): Face {
  const next = mode.nextStepAt?.(reading);
  if (!next) return face;
  const remark = `then ${next}`;
  // The step's caption is the first, unless `withLabel` put one before it.
  const indexOfStep = settings.label ? 1 : 0;
  const captioned = withRemark(face, remark, indexOfStep);
  // A brief has its hints last, and `+ snoozes, then Rest` would mislead.
  if (mode.hintsAt?.(reading).length) return captioned;
  return withLongerBrief(captioned, remark, room);
}
