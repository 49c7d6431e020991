/** What the property tests of the readers share. */

import { assert, assertMatch, assertThrows } from "jsr:@std/assert@1.0.19";
import fc from "npm:fast-check@4.3.0";
import { readAs, UsageError } from "../../cli/values/refusal.ts";

export const RUNS = { seed: 2026, numRuns: 1000 };

export const two = (n: number) => `${n}`.padStart(2, "0");
export const oneOf = fc.constantFrom;
/** How a hand changes a value without changing its meaning. */
export const hand = oneOf(
  (s: string) => s,
  (s: string) => s.toUpperCase(),
  (s: string) => ` ${s} `,
);
/** The digits and colons of other keyboards. */
export const keyboard = oneOf(
  (s: string) => s,
  (s: string) =>
    s.replace(/[\d:]/g, (c) => String.fromCharCode(c.charCodeAt(0) + 0xfee0)),
  (s: string) =>
    s.replace(/\d/g, (digit) => String.fromCharCode(0x966 + +digit)),
);
const noise = (units: string[]) =>
  fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ unit: oneOf(...units), maxLength: 7 }),
  );

/** A reader gives a sound value or one clean line, and junk always the line. */
export function assertSound<T>(
  units: string[],
  reader: (text: string) => T,
  sound: (value: T) => boolean,
) {
  let accepted = 0;
  fc.assert(
    fc.property(
      noise(units),
      oneOf(..."!?*_/\0é"),
      fc.nat(),
      (text, junk, at) => {
        at %= text.length + 1;
        assertThrows(
          () =>
            reader(text.slice(0, at) + junk.repeat(2) + "q" + text.slice(at)),
          UsageError,
        );
        try {
          assert(sound(readAs("value", text, reader)));
          accepted++;
        } catch (error) {
          if (!(error instanceof UsageError)) throw error;
          assertMatch(error.message, /^Cannot read \P{Cc}+$/u);
        }
      },
    ),
    { ...RUNS, numRuns: 5000 },
  );
  assert(accepted > 20, `only ${accepted} strings were near enough to test`);
}
