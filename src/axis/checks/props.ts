import { cached } from "../../base/cache.js";
import { warnOnce } from "../../base/errors.js";
import { isObject, isRecord, type Dictionary } from "../../base/objects.js";
import { needsEvaluation } from "../props/evaluate.js";
import {
  checkKeys,
  FOREIGN_CHANNELS,
  FOREIGN_PROPS,
  suggest,
  unknownKeys,
  warnIgnored,
} from "./advice.js";
import {
  BLOCK_KEYS,
  CLASS_KEYS,
  COMPONENT_PROPS,
  CONFIG_AXIS_KEYS,
  CONFIG_KEYS,
  CROSSING_KEYS,
  FIT_KEYS,
  LINE_CHANNELS,
  PARTS,
  PROPS,
  ROOT_CHANNELS,
  SIZE_KEYS,
  STATES,
  TEXT_CHANNELS,
  THEME_KEYS,
  words,
} from "./knownNames.js";
import { checkWords } from "./words.js";

// Warns of the names and values in props, encodings and themes that an axis would ignore. These
// checks need no scale; those that do are in axis.ts. For development only.

const TEXT_PARTS = ["labels", "title", "groups"];

/** The keys that Vega or Vega-Lite allows in a value and an axis ignores, with the fix for each. */
const UNREAD_KEYS = Object.entries({
  expr: "Write { signal } in place of Vega-Lite's { expr }.",
  condition: "Write a list of rules, [{ test, value }, { value }], or a function of the datum.",
  gradient: 'Define a gradient in your SVG, and pass "url(#id)".',
  color: "Pass a CSS colour.",
  range: "Write { signal } with the function range().",
});

/** Warns of a prop or a channel whose value is in a form that an axis does not read. */
function checkReference(path: string, value: unknown): void {
  if (!isRecord(value)) return;
  for (const [key, fix] of UNREAD_KEYS)
    if (key in value) warnOnce(`\`${path}\` has the key \`${key}\`, which is ignored. ${fix}`);
  checkReference(path, value.value);
}

function checkChannels(path: string, channels: unknown, known: ReadonlySet<string>): void {
  if (!isRecord(channels)) return;
  for (const name of unknownKeys(channels, known)) {
    const ours = known !== ROOT_CHANNELS && FOREIGN_CHANNELS.get(name);
    warnIgnored(`${path}.${name}`, ours ? `Use ${ours}.` : suggest(name, known));
  }
  for (const name in channels) checkReference(`${path}.${name}`, channels[name]);
}

function channelsOf(part: string): ReadonlySet<string> {
  if (part === "axis") return ROOT_CHANNELS;
  return TEXT_PARTS.includes(part) ? TEXT_CHANNELS : LINE_CHANNELS;
}

/** Warns of a value that should be an object, such as the number in `encode={{ labels: 5 }}`. */
function checkShape(path: string, value: unknown, example: string): void {
  if (value != null && !isRecord(value))
    warnOnce(`\`${path}\` is not an object, and has no effect. Write it like ${example}.`);
}

function checkBlock(path: string, block: unknown, channels: ReadonlySet<string>): void {
  checkShape(path, block, "{ update: { opacity: 0.5 } }");
  if (!isRecord(block)) return;
  for (const key of unknownKeys(block, BLOCK_KEYS)) {
    const isChannel = TEXT_CHANNELS.has(key) || LINE_CHANNELS.has(key);
    const fix = `Channels go inside a state: { update: { ${key} } }.`;
    warnIgnored(`${path}.${key}`, isChannel ? fix : suggest(key, BLOCK_KEYS));
  }
  for (const state of STATES) {
    checkShape(`${path}.${state}`, block[state], "{ opacity: (datum) => 0.5 }");
    checkChannels(`${path}.${state}`, block[state], channels);
  }
}

/** Warns of the parts, states and channels in an `encode` that nothing reads. */
function checkEncode(path: string, encode: unknown): void {
  if (!isRecord(encode)) return;
  checkKeys(path, encode, PARTS);
  for (const part of PARTS) checkBlock(`${path}.${part}`, encode[part], channelsOf(part));
}

/**
 * The props that only turn a part on or off. Someone who writes `ticks={5}` is after something
 * else, and the advice says which prop does that.
 */
const SWITCHES: Record<string, string | undefined> = {
  domain: "Set the domain on the scale.",
  ticks: "Use `tickCount` for their number, and `values` for their places.",
  labels: "Use `format` for their text, and `labelColor` and the like for their style.",
  nice: "Use `tickCount` for the number of steps.",
  grid: "Use `gridColor` and the like for its style, and `tickCount` for the number of lines.",
};

/** The endings of the props that take only numbers. A font's size may be text. */
const NUMERIC_ENDINGS = words(
  "Padding Offset Width Opacity Angle Limit Extent Separation tickSize TickSize offset position MinStep",
);

const NESTED_KEYS: Record<string, ReadonlySet<string> | undefined> = {
  fit: FIT_KEYS,
  crossAt: CROSSING_KEYS,
  labelSize: SIZE_KEYS,
  classNames: CLASS_KEYS,
};

/** Props whose keys are the user's own, or that `checkTheme` looks into. */
const FREE_FORM = ["signals", "scales", "theme"];

/** Saved JSON may have 0 and 1 for false and true. */
const isSwitch = (value: unknown): boolean =>
  typeof value === "boolean" || value === 0 || value === 1 || needsEvaluation(value);

function checkValue(path: string, name: string, value: unknown): void {
  const advice = SWITCHES[name];
  if (advice && !isSwitch(value))
    warnOnce(`\`${path}\` takes true or false, and only turns that part on or off. ${advice}`);
  const isWord = typeof value === "string" && isNaN(Number(value));
  if (isWord && NUMERIC_ENDINGS.some((ending) => name.endsWith(ending)))
    warnOnce(`\`${path}\` is "${value}", which is not a number. Pass a number, with no unit.`);
  if (!isObject(value) || FREE_FORM.includes(name)) return;
  // Two things are not mistakes: the { expr } and its like that Vega-Lite leaves in a compiled
  // config, and the `range` method of a d3 interval in `tickCount`.
  if (!path.startsWith("theme.") && name !== "tickCount") checkReference(path, value);
  const keys = NESTED_KEYS[name];
  if (keys) checkKeys(path, value, keys);
  if (name === "encode") checkEncode(path, value);
}

/**
 * The fix for a name that is no prop. Other libraries' names are tried before slips, since visx's
 * `label` means our `title` and not our `labels`.
 */
const adviceFor = cached(100, (name: string): string => {
  const ours = FOREIGN_PROPS.get(name);
  if (ours) return `Use ${ours}.`;
  if (FIT_KEYS.has(name)) return `It goes inside \`fit\`: fit={{ ${name} }}.`;
  return suggest(name, [...PROPS, ...COMPONENT_PROPS]);
});

/**
 * Checks the names and the values of props. `prefix` says where they are, such as "theme.axis.",
 * and `others` are names that get no warning.
 */
export function checkProps(prefix: string, props: Dictionary, others: readonly string[]): void {
  for (const name in props) {
    if (props[name] == null || others.includes(name)) continue;
    if (PROPS.has(name)) checkValue(prefix + name, name, props[name]);
    else warnIgnored(prefix + name, adviceFor(name));
  }
}

/** The only styles that are checked. A theme's other styles may be meant for Vega's marks. */
const TEXT_STYLES = ["guide-label", "guide-title"];

/** Warns of the keys of a theme that neither an axis nor Vega would read. */
export function checkTheme(theme: unknown): void {
  if (!isRecord(theme)) return;
  for (const key of unknownKeys(theme, THEME_KEYS)) {
    if (CONFIG_KEYS.has(key)) continue;
    const fix = `Props go inside a section: { axis: { ${key} } }.`;
    warnIgnored(`theme.${key}`, PROPS.has(key) ? fix : suggest(key, THEME_KEYS));
  }
  for (const key of THEME_KEYS) {
    const section = theme[key];
    if (key.startsWith("axis") && isRecord(section))
      checkProps(`theme.${key}.`, section, CONFIG_AXIS_KEYS);
  }
  checkWords(theme.words);
  if (isRecord(theme.classNames)) checkKeys("theme.classNames", theme.classNames, CLASS_KEYS);
  const { style } = theme;
  if (!isRecord(style)) return;
  for (const name of TEXT_STYLES) checkChannels(`theme.style.${name}`, style[name], TEXT_CHANNELS);
}
