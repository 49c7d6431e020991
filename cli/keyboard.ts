/** Turns the keyboard's bytes into keys. */

const ESC = "\x1b";

/** After Esc, `[1;5` of Ctrl-Right, or `[[` of the Linux console's F1. */
const PARAMETERS = /\[\[?[ -?]*/.source;
/** What follows Esc in `[1;5C`, in `OB`, or in the `q` of Alt-Q. */
const AFTER_ESC = `${PARAMETERS}[@-~]?|O.?|[^]`;
/** One key's bytes: an escape sequence, whole or not yet, or a character. */
const PRESS = RegExp(`${ESC}+(?:${AFTER_ESC})?|[^]`, "g");
const UNFINISHED_PRESS = RegExp(`^${ESC}+(?:${PARAMETERS}|O)?$`);

/** Longer than any key's sequence. */
const LONGEST_PRESS = 32;

/** Enough of an unfinished sequence to know how it goes on. */
function startOf(unfinished: string): string {
  const lastEsc = unfinished.lastIndexOf(ESC);
  return unfinished.slice(lastEsc, lastEsc + LONGEST_PRESS);
}

/** Esc is a key, not the start of a sequence, after this many ms of silence. */
const ESC_SILENCE = 50;

const PASTE = { start: `${ESC}[200~`, end: `${ESC}[201~` };
/** A paste whose end was lost must not leave the keyboard dead. */
const PASTE_SILENCE = 2000;

/** Our names for the keys that are not printable characters. */
const NAMES: Record<string, string> = {
  [ESC]: "Esc",
  "\r": "Enter",
  "\n": "Enter",
  "\x03": "Ctrl-C",
  "\x0c": "Ctrl-L",
};

/** Decodes bytes into characters and key names, and drops pasted text. */
export class KeyDecoder {
  #unfinished = "";
  #isPasting = false;

  /** How long the keyboard must be quiet before `afterSilence` is due. */
  get silence(): number {
    return this.#isPasting ? PASTE_SILENCE : ESC_SILENCE;
  }

  /** The keys that these bytes complete. */
  decode(bytes: Uint8Array): string[] {
    const text = this.#unfinished + String.fromCharCode(...bytes);
    const presses = [...text.match(PRESS) ?? []];
    const endsMidKey = UNFINISHED_PRESS.test(presses.at(-1) ?? "");
    this.#unfinished = endsMidKey ? startOf(presses.pop()!) : "";
    return presses.flatMap((press) => this.#accept(press));
  }

  /** The key that was left unfinished, now that no more of it will come. */
  afterSilence(): string[] {
    const keys = this.#unfinished ? this.#accept(this.#unfinished) : [];
    this.#unfinished = "";
    this.#isPasting = false;
    return keys;
  }

  #accept(press: string): string[] {
    if (press.endsWith(PASTE.start)) this.#isPasting = true;
    else if (press.endsWith(PASTE.end)) this.#isPasting = false;
    else if (!this.#isPasting) return [NAMES[press] ?? press];
    return [];
  }
}
