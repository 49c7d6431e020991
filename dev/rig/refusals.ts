/** What every refusal must look like, from a command line or from one reader. */
import {
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "jsr:@std/assert@1.0.19";
import { readAs, UsageError } from "../../cli/values/refusal.ts";

/** Asserts one short line that quotes the value and then gives the advice. */
export function assertRefusal(
  read: () => unknown,
  value: string,
  advice: string,
) {
  const quoted = value.length > 40
    ? `"${value.slice(0, 40)}..."`
    : `"${value}"`;
  const { message } = assertThrows(read, UsageError, quoted);
  assertMatch(`segclock: ${message}`, /^segclock: Cannot \P{Cc}{1,142}$/u);
  assertStringIncludes(
    message.slice(message.indexOf(quoted) + quoted.length),
    advice,
  );
}

/** Makes that assertion for one reader. `what` is its name in the message. */
export function refusalCheck(what: string, reader: (text: string) => unknown) {
  return (text: string, advice: string) =>
    assertRefusal(() => readAs(what, text, reader), text, advice);
}
