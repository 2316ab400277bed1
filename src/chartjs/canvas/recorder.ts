import { AxisError } from "../../shared/errors.js";
import { IDENTITY } from "./matrix.js";
import { Outline } from "./outline.js";
import type { Clip, Layer, PartGroup, Shape } from "./painting.js";
import { FIRST_SETTINGS } from "./settings.js";
import { effectsOf, type State } from "./shapes.js";

const firstState = (): State => ({ ...FIRST_SETTINGS, transform: IDENTITY, clips: [], dash: [] });

/** Path data that holds any chart. */
const EVERYWHERE = "M-1e5,-1e5H1e5V1e5H-1e5Z";

/** The state of a canvas, and what has been painted on it, from the bottom up. */
export class Recorder {
  layers: Layer[] = [];
  state = firstState();
  readonly outline = new Outline(() => this.state.transform);
  #saved: State[] = [];
  readonly #owner: string;

  /** `owner` names the class in errors. */
  constructor(owner: string) {
    this.#owner = owner;
  }

  reset(): void {
    [this.layers, this.state, this.#saved] = [[], firstState(), []];
    this.outline.beginPath();
  }

  save(): void {
    this.#saved.push({ ...this.state });
  }

  restore(): void {
    this.state = this.#saved.pop() ?? this.state;
  }

  add(content: { shape: Shape } | { parts: PartGroup }): void {
    const operation = this.state.globalCompositeOperation;
    const layer = { ...effectsOf(this.state), ...content };
    if (operation === "source-over") this.layers.push(layer);
    else if (operation === "destination-over") this.layers.unshift(layer);
    else
      this.refuse(
        "globalCompositeOperation",
        operation,
        'Use "source-over", "destination-over" or `clip`',
      );
  }

  clip(clip: Clip): void {
    this.state.clips = [...this.state.clips, clip];
  }

  /** Cuts an area, in plot coordinates, out of all that has been painted. */
  erase(area: string): void {
    const hole: Clip = { d: EVERYWHERE + area, rule: "evenodd" };
    for (const layer of this.layers) layer.clips = [hole, ...layer.clips];
  }

  /** Throws for a member of the context that SVG has nothing like. */
  refuse(member: string, value: unknown, fix: string): never {
    throw new AxisError(
      `${this.#owner}.ctx.${member}`,
      value,
      `The drawing is recorded as SVG, with no canvas behind it. ${fix}.`,
    );
  }
}
