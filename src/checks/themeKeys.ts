import { isRecord } from "../shared/objects.js";
import { checkChannels } from "./encodeBlocks.js";
import { CONFIG_AXIS_KEYS, CONFIG_KEYS } from "./foreign.js";
import { PROPS, TEXT_CHANNELS, THEME_KEYS } from "./knownNames.js";
import { checkProps } from "./propValues.js";
import { suggest, unknownKeys, warnIgnored } from "./unknown.js";

/** The styles that an axis takes unless told otherwise. The rest may be for Vega's marks. */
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
  const { style } = theme;
  if (!isRecord(style)) return;
  for (const name of TEXT_STYLES) checkChannels(`theme.style.${name}`, style[name], TEXT_CHANNELS);
}
