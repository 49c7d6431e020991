/** Holds the stand-ins to what the real packages do. It passes on both. */
import * as asserts from "jsr:@std/assert@1.0.19";
import { format } from "jsr:@std/datetime@0.225.7/format";
import * as colors from "jsr:@std/fmt@1.0.10/colors";
import node from "node:assert/strict";
import recorded from "./recorded.json" with { type: "json" };

Deno.test("format returns what was recorded", () => {
  // AM and PM follow local time, and the record was made in UTC.
  for (const [time, pattern, result] of recorded.format) {
    const date = new Date(time);
    const expected = result.replace(
      /[AP]M/,
      date.getHours() < 12 ? "AM" : "PM",
    );
    node.equal(format(date, pattern, { timeZone: "UTC" }), expected);
  }
});

Deno.test("colours return what was recorded, or their text when off", () => {
  for (const enabled of [false, true]) {
    colors.setColorEnabled(enabled);
    for (
      const [name, args, result] of recorded.colors as [
        string,
        unknown[],
        string,
      ][]
    ) {
      const paint = Reflect.get(colors, name);
      node.equal(paint(...args), enabled && !Deno.noColor ? result : args[0]);
    }
  }
});

Deno.test("assertions fail when they should", () => {
  const throwRange = () => new Array(-1);
  for (
    const wrong of [
      () => asserts.assert(0),
      () => asserts.assertEquals<unknown>([1], ["1"]),
      () => asserts.assertEquals(1, 2, "with a note"),
      () => asserts.assertMatch("a", /b/),
      () => asserts.assertStringIncludes("a", "b"),
      () => asserts.assertThrows(() => {}, Error),
      () => asserts.assertThrows(throwRange, TypeError),
      () => asserts.assertThrows(throwRange, RangeError, "other words"),
    ]
  ) node.throws(wrong);
});
