/** The escape sequences that set a terminal up, and put it back. */

const ESC = "\x1b";

export const BELL = "\x07";
const CSI = `${ESC}[`;
const ALTERNATE_SCREEN = { on: `${CSI}?1049h`, off: `${CSI}?1049l` };
const CURSOR = { on: `${CSI}?25h`, off: `${CSI}?25l` };
const WRAPPING = { on: `${CSI}?7h`, off: `${CSI}?7l` };
const BRACKETED_PASTE = { on: `${CSI}?2004h`, off: `${CSI}?2004l` };
const RESET_COLORS = `${CSI}0m`;
const CLEAR_AND_HOME = `${CSI}2J${CSI}H`;

export const ENTER = ALTERNATE_SCREEN.on + CURSOR.off + WRAPPING.off +
  BRACKETED_PASTE.on;
/** The reverse, after a clear for terminals that have only one screen. */
export const LEAVE = RESET_COLORS + CLEAR_AND_HOME + BRACKETED_PASTE.off +
  WRAPPING.on + CURSOR.on + ALTERNATE_SCREEN.off;

export const TITLE_STACK = { push: `${CSI}22;2t`, pop: `${CSI}23;2t` };

/** The text holds no control character that could end it: see `readText`. */
function operatingSystemCommand(code: number, text: string): string {
  return `${ESC}]${code};${text}${ESC}\\`;
}

export function setTitle(title: string): string {
  return operatingSystemCommand(2, title);
}

/** Text that began with a number would be one of the sub-commands of OSC 9. */
export function notification(text: string): string {
  return operatingSystemCommand(9, `segclock: ${text}`);
}
