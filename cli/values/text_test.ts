import { assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import { UsageError } from "./refusal.ts";
import { readValue } from "./text.ts";

/** Its reader has no limit of its own. */
const read = (text: string) => readValue("value", text, (text) => text);

const LONGEST_VALUE = "v".repeat(200);

Deno.test("only 200 characters of a label go uncounted", () => {
  const longest = `${"l".repeat(200)}=${LONGEST_VALUE}`;
  assertEquals(read(longest), longest);
  assertThrows(() => read(`l${longest}`), UsageError, "at most 200 characters");
});

Deno.test("a label of several lines goes uncounted too", () => {
  const text = `first\nsecond=${LONGEST_VALUE}`;
  assertEquals(read(text), text);
});
