/** All that may be sent to a terminal: the common ones read it alike, or ignore it. */

const ESC = "\x1b";
const CSI = `${ESC}\\[`;

const SHARED = {
  "bell, backspace, line feed, return": "[\x07\b\n\r]",
  "move": `${CSI}(?:[1-9]\\d*)?[ABCD]`,
  "go to": `${CSI}(?:[1-9]\\d*;[1-9]\\d*)?H`,
  "erase the rest of the line or screen": `${CSI}[JK]`,
  // Anywhere else, this would save the clock in iTerm2's history.
  "erase a new alternate screen": `(?<=${CSI}\\?1049h)${CSI}2J`,
  "colours and attributes": `${CSI}[\\d;]+m`,
  "wrapping, cursor, alternate screen": `${CSI}\\?(?:7|25|1049)[hl]`,
  "bracketed paste, synchronized update": `${CSI}\\?(?:2004|2026)[hl]`,
  "title stack": `${CSI}2[23];0t`,
  "title, notification": `${ESC}\\][09];\\P{Cc}*${ESC}\\\\`,
};

/** Each other control character in the output, with what follows it. */
export function unsharedSequences(output: string): string[] {
  const shared = RegExp(Object.values(SHARED).join("|"), "gu");
  return output.replace(shared, "").match(/\p{Cc}.{0,5}/gu) ?? [];
}
