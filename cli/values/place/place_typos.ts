/** Suggests the place that a misspelt name was meant to be. */
import { withoutAccents } from "../../time/ascii.ts";
import { cityOf } from "../../time/format.ts";
import { didYouMean, refuse } from "../refusal.ts";
import { isSureTypo } from "../typos.ts";
import {
  fullNameIfUnclear,
  isEverydayWord,
  listIds,
  listPlaces,
} from "./find_place.ts";

/** A place or zone that a refusal may suggest. */
interface Suggestion {
  place: string;
  /** In lower case, and with no accents. */
  plain: string;
}

function listSuggestions(): Suggestion[] {
  const ids = listIds();
  const places = [...ids.map(cityOf), ...listPlaces().map(({ place }) => place)]
    .filter((place) => !isEverydayWord(place));
  return [...places, ...ids].map((place) => {
    return { place, plain: withoutAccents(place).toLowerCase() };
  });
}

let suggestions: Suggestion[] | undefined;

/** Refuses a name with "did you mean", if it is surely a typo for a place. */
export function refuseIfPlaceTypo(name: string): void {
  suggestions ??= listSuggestions();
  const meant = suggestions.find(({ plain }) => isSureTypo(name, plain));
  if (meant) refuse(didYouMean(fullNameIfUnclear(meant.place) ?? meant.place));
}
