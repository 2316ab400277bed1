import { readScale } from "../../scales/read.js";
import type { Pass } from "../axisRoom.js";
import { domainWith } from "./domain.js";

/** A domain is held until the data take less than this share of it. */
const LEAST_SHARE = 0.5;

/** Widens a scale to the data that it has had, for as long as those of now take enough of that. */
export function holdSteady({ setup, scales, memos }: Pass, name: string): void {
  const scale = readScale(scales[name]);
  const { min, max, source, domain, position, length } = scale;
  if (isNaN(min)) return;
  const key = `${name} steady`;
  const [least, most] = (setup.previous?.memos.get(key) as number[] | undefined) ?? [min, max];
  const held = [Math.min(least, min), Math.max(most, max)];
  source.domain(domainWith(scale, held));
  const isHeld = Math.abs(position(max) - position(min)) >= LEAST_SHARE * length;
  if (!isHeld) source.domain(domain);
  memos.set(key, isHeld ? held : [min, max]);
}
