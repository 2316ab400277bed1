import { cached } from "../../base/cache.js";
import { withFullYear, type WallFormat } from "../../base/formats/wall.js";
import { intlFormat, plainSpaces, type TimeNames } from "./dates.js";

// A phrase is what a label says, as a d3 specifier in American English. Each locale says it its own way.

type Formats = (specifier: string) => WallFormat;

/** What a phrase can say, as d3 writes it and as `Intl` is asked for it. */
const FIELDS: Record<string, [option: string, style: string | number]> = {
  Y: ["year", "numeric"],
  b: ["month", "short"],
  B: ["month", "long"],
  d: ["day", "numeric"],
  a: ["weekday", "short"],
  A: ["weekday", "long"],
  I: ["hour", "numeric"],
  H: ["hour", "2-digit"],
  M: ["minute", "2-digit"],
  S: ["second", "2-digit"],
  L: ["fractionalSecondDigits", 3],
};

/** A phrase that has an hour or a part of a date. `Intl` has no form for seconds alone. */
const FOR_INTL = /%-?[HIbBdY]/;

/** A phrase with the clock of a locale, and its order of day and month. */
function reworded({ time, date }: TimeNames, phrase: string): string {
  const clocked = /%-?I/.test(time)
    ? phrase
    : phrase
        .replace(/%-?I %p/, "%I:%M")
        .replace(/%-?I/, "%H")
        .replace(" %p", "");
  return /^%-?[de]/.test(date) ? clocked.replace(/(%[bB]) (%-?d),?/, "$2 $1") : clocked;
}

function intlPhrase(tag: string, phrase: string, time: Formats): WallFormat {
  const fields = [...phrase.matchAll(/%-?(.)/g)].map(([, code]) => FIELDS[code]);
  const intl = intlFormat(tag, Object.fromEntries(fields.filter(Boolean)));
  return (wall) => {
    if (isNaN(+wall)) return "";
    const year = wall.getUTCFullYear();
    // Intl counts the years before 1 backwards, with no sign.
    if (year < 1 && phrase.includes("Y")) return time(phrase.replace(/%-?Y/, `${year}`))(wall);
    return plainSpaces(intl.format(wall));
  };
}

/** Says phrases with a locale's `names`, or as `Intl` does where there is a tag to ask it with. */
export function phraseFormats(
  time: Formats,
  names: TimeNames | undefined,
  tag: string | undefined,
): Formats {
  return cached(200, (phrase) => {
    const local = names ? reworded(names, phrase) : phrase;
    return tag && FOR_INTL.test(local) ? intlPhrase(tag, local, time) : withFullYear(time, local);
  });
}
