/** The escape sequences that set a terminal up, show a frame and restore it. */
import { Frame } from "../mod.ts";

const ESC = "\x1b";
export const BELL = "\x07";
const CSI = `${ESC}[`;
const ALTERNATE_SCREEN = { on: `${CSI}?1049h`, off: `${CSI}?1049l` };
const CURSOR = { on: `${CSI}?25h`, off: `${CSI}?25l` };
const WRAPPING = { on: `${CSI}?7h`, off: `${CSI}?7l` };
const BRACKETED_PASTE = { on: `${CSI}?2004h`, off: `${CSI}?2004l` };
const HOME = `${CSI}H`;
const ERASE = { line: `${CSI}K`, below: `${CSI}J`, screen: `${CSI}2J` };

const SET_MODES = CURSOR.off + WRAPPING.off + BRACKETED_PASTE.on;
const RESET_MODES = BRACKETED_PASTE.off + WRAPPING.on + CURSOR.on;

/** The part of a terminal that frames are shown on. */
export interface Surface {
  enter(columns: number): string;
  /** The bytes that show a frame. `shown` is the one before it, if known. */
  show(frame: Frame, shown?: Frame): string;
  /** Restores the terminal. A surface that can keep a frame leaves `last`. */
  leave(last?: Frame): string;
}

/**
 * A terminal may have no alternate screen, as GNU screen does not by default.
 * There, erasing the screen on entry moves the user's text into the history,
 * and an empty frame leaves it clean. No later erase may be of that kind, or
 * the clock would go into the history too.
 */
export const WHOLE_SCREEN: Surface = {
  enter: () => ALTERNATE_SCREEN.on + ERASE.screen + SET_MODES,
  show: (frame, shown) => frame.diff(shown),
  leave: () => new Frame([]).diff() + HOME + RESET_MODES + ALTERNATE_SCREEN.off,
};

/**
 * The cursor rests at the start of the line. If a terminal folds the line as it
 * narrows, the next frame then starts in place and erases the folded part.
 */
function overLine(frame: Frame): string {
  return `\r${frame}${ERASE.below}\r`;
}

export const CURSOR_LINE: Surface = {
  // A row of spaces wraps only if the line has text, which is then kept above.
  enter: (columns) => `${" ".repeat(columns)}\r${ERASE.line}${SET_MODES}`,
  show: (frame, shown) =>
    frame.toString() === shown?.toString() ? "" : overLine(frame),
  leave: (last) =>
    (last ? `${overLine(last)}\n` : `\r${ERASE.line}`) + RESET_MODES,
};

/** Both names: the window's, and the icon's, which many tabs show. */
export const TITLE_STACK = { push: `${CSI}22;0t`, pop: `${CSI}23;0t` };

/** `readText` has removed any control character that could end the text. */
function operatingSystemCommand(code: number, text: string): string {
  return `${ESC}]${code};${text}${ESC}\\`;
}

export function setTitle(title: string): string {
  return operatingSystemCommand(0, title);
}

/** Text that began with a number would be one of the sub-commands of OSC 9. */
export function notification(text: string): string {
  return operatingSystemCommand(9, `segclock: ${text}`);
}
