import { assert, assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import cityTimezones from "npm:city-timezones@1.3.4";
import { refusalCheck } from "../../../dev/rig/refusals.ts";
import { cityOf } from "../../time/format.ts";
import { offsetAt } from "../../time/wall_time.ts";
import { readMoment } from "../moment/moment.ts";
import { lettersOf } from "../normalize.ts";
import { UsageError } from "../refusal.ts";
import { CITIES, NAMESAKES, UNCLEAR_NAMESAKES } from "./cities.ts";
import { fullNameIfUnclear } from "./find_place.ts";
import { readZone } from "./read_zone.ts";

interface City {
  city: string;

  pop: number;
  timezone: string | null;
}

const byName = Map.groupBy(
  (cityTimezones.cityMapping as City[]).filter(({ timezone }) => timezone),
  ({ city }) => lettersOf(city),
);

/** Where the package spells a city in another way. */
const SPELLINGS: Record<string, string> = {
  "Aarhus": "Århus",
  "Antwerp": "Antwerpen",
  "Bangalore": "Bengaluru",
  "Bombay": "Mumbai",
  "Bruges": "Brugge",
  "Fort Worth": "Ft. Worth",
  "Ghent": "Gent",
  "Giza": "El Giza",
  "Gothenburg": "Göteborg",
  "Guatemala City": "Guatemala",
  "Hanover": "Hannover",
  "Köln": "Cologne",
  "Kuwait City": "Kuwait",
  "Lviv": "Lvov",
  "Marrakech": "Marrakesh",
  "Mecca": "Makkah",
  "München": "Munich",
  "New York City": "New York",
  "Nuremberg": "Nürnberg",
  "NYC": "New York",
  "Odesa": "Odessa",
  "Quebec City": "Québec",
  "Shenyang": "Shenyeng",
  "Washington": "Washington, D.C.",
};

function citiesNamed(name: string) {
  return byName.get(lettersOf(SPELLINGS[name] ?? name.split(",")[0])) ?? [];
}

/** Two zones that give the same keep the same time. */
function offsetsOf(id: string) {
  return ["2025-01-15", "2025-03-20", "2025-07-15"]
    .map((day) => offsetAt(Date.parse(day), { id })).join();
}

const isIn = (id: string) => ({ timezone }: City) =>
  offsetsOf(timezone!) === offsetsOf(id);
const largest = (cities: City[]) =>
  Math.max(0, ...cities.map(({ pop }) => pop));

Deno.test("each city of ours is read, and is in the package's zone for it", () => {
  const rows = Object.entries(CITIES).flatMap(([id, names]) =>
    names.map((name) => ({ id, name }))
  );
  assert(rows.length >= 200);
  for (const { id, name } of rows) {
    const zone = readZone(fullNameIfUnclear(name) ?? name);
    assertEquals([zone.id, zone.place], [id, name]);
    assert(citiesNamed(name).some(isIn(id)), name);
  }
});

Deno.test("a name says which place it is, if a larger or a large one shares it", () => {
  const names = [
    ...Object.values(CITIES).flat(),
    ...Intl.supportedValuesOf("timeZone").map(cityOf),
  ];
  const silent = names.filter((name) => {
    const { id, namesake } = readZone(fullNameIfUnclear(name) ?? name);
    const ours = largest(citiesNamed(name).filter(isIn(id!)));
    const other = largest(citiesNamed(name).filter((city) => !isIn(id!)(city)));
    const isShared = ours > 0 && other > 50_000 &&
      (other > ours || other > 500_000);
    return isShared && !namesake && !name.includes(",");
  });
  assertEquals(silent, []);
});

const bare = (namesake: string) => namesake.split(",")[0];

Deno.test("a shared name, and what the screen calls it, are the same zone", () => {
  for (const namesake of NAMESAKES) {
    const zone = readZone(namesake);
    assert(zone.id, namesake);
    assertEquals(zone.namesake, namesake);
    if (UNCLEAR_NAMESAKES.includes(namesake)) continue;
    assertEquals(readZone(bare(namesake)), zone);
  }
});

const refused = refusalCheck("--zone", readZone);

const momentIn = (place: string) =>
  readMoment(`5pm ${place}`, { now: 0, home: {}, side: "future" });

Deno.test("an unclear name is refused alone, with a full name that works", () => {
  for (
    const name of [
      ..."Cambridge Chatham Córdoba Davis Georgia Jersey La_Rioja".split(" "),
      ..."norfolk Palmer Petersburg San_Juan San_Luis VICTORIA".split(" "),
      "Vincennes",
      "America/San_Luis",
      "America/Cambridge",
    ]
  ) {
    refused(name, "name a larger city nearby");
  }
  for (const namesake of UNCLEAR_NAMESAKES) {
    const advice = `use "${namesake}"`;
    refused(bare(namesake), advice);
    assertThrows(() => momentIn(bare(namesake)), UsageError, advice);
    assertEquals(momentIn(namesake).zone, readZone(namesake));
  }
  refused("San Juan", '"San Juan, Argentina" or "San Juan, Puerto Rico"');
  for (
    const [name, id] of Object.entries({
      "San Juan, Argentina": "America/Argentina/San_Juan",
      "San Juan, Puerto Rico": "America/Puerto_Rico",
      "Australia/Victoria": "Australia/Victoria",
      "America/Cordoba": "America/Cordoba",
      "Europe/Cambridge": "Europe/London",
      "Cambridge, UK": "Europe/London",
      "Portland": "America/Los_Angeles",
      "Santiago": "America/Santiago",
      "Perth": "Australia/Perth",
    })
  ) {
    assertEquals(readZone(name).id, id);
  }
});

Deno.test("no advice offers an unclear name alone, and it still makes a list", () => {
  refused("Victoria, BC", 'use "Victoria, Australia" if you mean');
  refused("Cambrige", 'did you mean "Cambridge, England"?');
  refused("Europe/Norfolk", 'use "Norfolk, South Pacific"');
  refused("New Zealand", "Auckland or Pacific/Chatham");
  refused("Alice=Cambridge Bob=Sydney", "its own -z");
});
