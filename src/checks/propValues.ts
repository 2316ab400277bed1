import { needsEvaluation } from "../encode/evaluate.js";
import { cached } from "../shared/cache.js";
import { warnOnce } from "../shared/errors.js";
import { isObject, isRecord, type Dictionary } from "../shared/objects.js";
import { checkEncode, checkReference } from "./encodeBlocks.js";
import { FOREIGN_PROPS } from "./foreign.js";
import {
  COMPONENT_PROPS,
  CROSSING_KEYS,
  FIT_KEYS,
  MARKER_KEYS,
  PROPS,
  words,
} from "./knownNames.js";
import { checkKeys, suggest, warnIgnored } from "./unknown.js";

/** The props that only turn a part on or off, and what someone who gives them more is after. */
const SWITCHES: Record<string, string | undefined> = {
  domain: "Set the domain on the scale.",
  ticks: "Use `tickCount` for their number, and `values` for their places.",
  labels: "Use `format` for their text, and `labelColor` and the like for their style.",
  nice: "Use `tickCount` for the number of steps.",
  grid: "Use `gridColor` and the like for its style, and `tickCount` for the number of lines.",
};

/** The endings of the props that take only numbers. A font's size may be text. */
const NUMERIC_ENDINGS = words(
  "Padding Offset Width Opacity Angle Limit Extent Separation tickSize TickSize offset position",
);

const NESTED_KEYS: Record<string, ReadonlySet<string> | undefined> = {
  fit: FIT_KEYS,
  crossAt: CROSSING_KEYS,
};

/** Props whose keys are the user's own, or are checked elsewhere. */
const FREE_FORM = ["signals", "scales", "theme"];

/** Saved JSON may have 0 and 1 for false and true. */
const isSwitch = (value: unknown): boolean =>
  typeof value === "boolean" || value === 0 || value === 1 || needsEvaluation(value);

function checkMarker(path: string, marker: unknown, answers: unknown): void {
  // A handler is given the marker back, with whatever else the user keeps in it.
  if (!answers) checkKeys(path, marker, MARKER_KEYS);
  if (!isRecord(marker)) return;
  for (const key of ["label", "badge"])
    if (isObject(marker[key]) || typeof marker[key] === "function")
      warnOnce(`\`${path}.${key}\` is written as plain text. Pass a string.`);
}

function checkValue(path: string, name: string, value: unknown): void {
  const advice = SWITCHES[name];
  if (advice && !isSwitch(value))
    warnOnce(`\`${path}\` takes true or false, and only turns that part on or off. ${advice}`);
  const isWord = typeof value === "string" && isNaN(Number(value));
  if (isWord && NUMERIC_ENDINGS.some((ending) => name.endsWith(ending)))
    warnOnce(`\`${path}\` is "${value}", which is not a number. Pass a number, with no unit.`);
  if (!isObject(value) || FREE_FORM.includes(name)) return;
  // Vega-Lite leaves its own forms in a config that it has compiled, and an interval has a `range`.
  if (!path.startsWith("theme.") && name !== "tickCount") checkReference(path, value);
  const keys = NESTED_KEYS[name];
  if (keys) checkKeys(path, value, keys);
  if (name === "encode") checkEncode(path, value);
}

/** The fix for a name that is no prop. Other libraries' names come first: visx's `label` is not our `labels`. */
const adviceFor = cached(100, (name: string): string => {
  const ours = FOREIGN_PROPS.get(name);
  if (ours) return `Use ${ours}.`;
  if (FIT_KEYS.has(name)) return `It goes inside \`fit\`: fit={{ ${name} }}.`;
  return suggest(name, [...PROPS, ...COMPONENT_PROPS]);
});

/** Checks the names and the values of props. `prefix` is their path, and `others` are names to let pass. */
export function checkProps(prefix: string, props: Dictionary, others: readonly string[]): void {
  for (const name in props) {
    if (props[name] == null || others.includes(name)) continue;
    if (PROPS.has(name)) checkValue(prefix + name, name, props[name]);
    else warnIgnored(prefix + name, adviceFor(name));
  }
  if (Array.isArray(props.markers))
    for (const marker of props.markers)
      checkMarker(`${prefix}markers[]`, marker, props.markersAnswer);
}
