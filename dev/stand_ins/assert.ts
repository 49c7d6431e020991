/** Stands in for the part of `@std/assert` that the tests call. */
import node from "node:assert/strict";

export function assert(value: unknown, message = ""): asserts value {
  node.ok(value, message);
}

export function assertEquals<T>(actual: T, expected: T, note?: string): void {
  try {
    node.deepEqual(actual, expected);
  } catch (cause) {
    throw note ? new Error(note, { cause }) : cause;
  }
}

export function assertMatch(actual: string, expected: RegExp): void {
  node.match(actual, expected);
}

export function assertStringIncludes(actual: string, expected: string): void {
  node.ok(actual.includes(expected), `"${expected}" is not in "${actual}"`);
}

export function assertThrows<E extends Error>(
  action: () => unknown,
  // deno-lint-ignore no-explicit-any
  kind: abstract new (...args: any[]) => E,
  includes = "",
): E {
  try {
    action();
  } catch (error) {
    if (!(error instanceof kind)) throw error;
    assertStringIncludes(error.message, includes);
    return error;
  }
  node.fail(`Nothing was thrown by ${action}`);
}
