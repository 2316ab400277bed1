import { scaleLinear } from "d3-scale";

// The brightness and the contrast of colours, as WCAG 2 defines them.

/** How much red, green and blue each add to brightness. */
const WEIGHTS = [0.2126, 0.7152, 0.0722];

/** The light that reaches the eye even from black. */
const FLARE = 0.05;

/**
 * Red, green and blue, from 0 to 255. A scale between two colours gives "rgb(…)" for any CSS
 * colour, which spares us a dependency on d3-color.
 */
function channelsOf(color: string): number[] {
  const normal = `${scaleLinear([color, color])(0)}`;
  const channels = /^rgba?\((\d+), (\d+), (\d+)/.exec(normal);
  return channels ? channels.slice(1).map(Number) : [NaN];
}

const toLight = (share: number): number =>
  share <= 0.03928 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;

/** From 0 for black to 1 for white. */
export const luminance = (color: string): number =>
  channelsOf(color).reduce((sum, channel, i) => sum + WEIGHTS[i] * toLight(channel / 255), 0);

/** The contrast ratio: 1 for equally bright colours, and 21 for black on white. */
export function contrast(one: string, other: string): number {
  const lights = [luminance(one) + FLARE, luminance(other) + FLARE];
  return Math.max(...lights) / Math.min(...lights);
}
