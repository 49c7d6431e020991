import { assertEquals } from "jsr:@std/assert@1.0.19";
import { formatWall } from "./format.ts";
import { HOUR } from "./lengths.ts";

Deno.test("AM and PM are right on both sides of 1970", () => {
  assertEquals(
    [-24, -13, -12, -5, 0, 11, 12].map((hours) =>
      formatWall(hours * HOUR, "a")
    ),
    ["AM", "AM", "PM", "PM", "AM", "AM", "PM"],
  );
});
