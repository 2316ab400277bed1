import { warnOnce } from "../shared/errors.js";
import { isRecord } from "../shared/objects.js";
import { FOREIGN_CHANNELS } from "./foreign.js";
import {
  BLOCK_KEYS,
  LINE_CHANNELS,
  PARTS,
  ROOT_CHANNELS,
  STATES,
  TEXT_CHANNELS,
} from "./knownNames.js";
import { checkKeys, suggest, unknownKeys, warnIgnored } from "./unknown.js";

const TEXT_PARTS = ["labels", "title", "groups"];

/** The keys of a value that only Vega or Vega-Lite reads, and the fix for each. */
const UNREAD_KEYS = Object.entries({
  expr: "Write { signal } in place of Vega-Lite's { expr }.",
  condition: "Write a list of rules, [{ test, value }, { value }], or a function of the datum.",
  gradient: 'Define a gradient in your SVG, and pass "url(#id)".',
  color: "Pass a CSS colour.",
  range: "Write { signal } with the function range().",
});

/** Warns of a prop or a channel whose value is in a form that an axis does not read. */
export function checkReference(path: string, value: unknown): void {
  if (!isRecord(value)) return;
  for (const [key, fix] of UNREAD_KEYS)
    if (key in value) warnOnce(`\`${path}\` has the key \`${key}\`, which is ignored. ${fix}`);
  checkReference(path, value.value);
}

export function checkChannels(path: string, channels: unknown, known: ReadonlySet<string>): void {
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

/** Warns of what stands where an object of named entries belongs. */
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
export function checkEncode(path: string, encode: unknown): void {
  if (!isRecord(encode)) return;
  checkKeys(path, encode, PARTS);
  for (const part of PARTS) checkBlock(`${path}.${part}`, encode[part], channelsOf(part));
}
