// The other things that packages import from Chart.js, such as controllers and plugins. They can be
// extended, registered and written to, so that the package loads, but they do nothing.

import { AxisError } from "../../../base/errors.js";
import type { Dictionary } from "../../../base/objects.js";
import { Scale } from "../base/Scale.js";
import type { ScaleInit } from "../chart/chart.js";

/** A controller, an element or another class of Chart.js's that has no part here. */
class Inert {
  declare static id: string;
  static defaults = {};
  static defaultRoutes = {};
  static descriptors = {};
  static overrides = {};

  /** Chart.js 2's way to subclass. */
  static extend(members?: object): typeof Inert {
    const Subclass = class extends this {};
    Object.assign(Subclass.prototype, members);
    return Subclass;
  }
}

/** Each gets a class of its own, since packages patch their prototypes. */
const inertClass = (id: string): typeof Inert => Object.assign(class extends Inert {}, { id });

export const Element = /* @__PURE__ */ inertClass("element");
export const ArcElement = /* @__PURE__ */ inertClass("arc");
export const BarElement = /* @__PURE__ */ inertClass("bar");
export const LineElement = /* @__PURE__ */ inertClass("line");
export const PointElement = /* @__PURE__ */ inertClass("point");

export const DatasetController = /* @__PURE__ */ inertClass("dataset");
export const BarController = /* @__PURE__ */ inertClass("bar");
export const BubbleController = /* @__PURE__ */ inertClass("bubble");
export const DoughnutController = /* @__PURE__ */ inertClass("doughnut");
export const LineController = /* @__PURE__ */ inertClass("line");
export const PieController = /* @__PURE__ */ inertClass("pie");
export const PolarAreaController = /* @__PURE__ */ inertClass("polarArea");
export const RadarController = /* @__PURE__ */ inertClass("radar");
export const ScatterController = /* @__PURE__ */ inertClass("scatter");

export const Animation = /* @__PURE__ */ inertClass("animation");
export const Animations = /* @__PURE__ */ inertClass("animations");
export const BasePlatform = /* @__PURE__ */ inertClass("base");
export const BasicPlatform = /* @__PURE__ */ inertClass("basic");
export const DomPlatform = /* @__PURE__ */ inertClass("dom");

export const Colors = { id: "colors" };
export const Decimation = { id: "decimation" };
export const Filler = { id: "filler" };
export const Legend = { id: "legend" };
export const SubTitle = { id: "subtitle" };
export const Title = { id: "title" };
export const Tooltip = { id: "tooltip", positioners: {} as Dictionary };

const ignore: (...args: unknown[]) => void = () => {};

export const Interaction = { modes: {} as Dictionary };
export const layouts = { addBox: ignore, removeBox: ignore, configure: ignore, update: ignore };
export const animator = { listen: ignore, add: ignore, start: ignore, stop: ignore };
/** A date adapter loads, and is not used: time scales have a calendar of their own. */
export const _adapters = { _date: { override: ignore } };

/** The controllers, under their current names and those of Chart.js 2. */
export const controllers: Record<string, typeof Inert> = {
  BarController,
  BubbleController,
  DoughnutController,
  LineController,
  PieController,
  PolarAreaController,
  RadarController,
  ScatterController,
  bar: BarController,
  horizontalBar: BarController,
  bubble: BubbleController,
  doughnut: DoughnutController,
  line: LineController,
  pie: PieController,
  polarArea: PolarAreaController,
  radar: RadarController,
  scatter: ScatterController,
};

/** The elements, under their current names and those of Chart.js 2. */
export const elements: Record<string, typeof Inert> = {
  ArcElement,
  BarElement,
  LineElement,
  PointElement,
  Arc: ArcElement,
  Rectangle: BarElement,
  Line: LineElement,
  Point: PointElement,
};

/** In Chart.js 2, the registry of plugins. */
export const plugins = { register: ignore, unregister: ignore };
export { plugins as pluginService };

/**
 * Throws only when constructed, so that a package which extends it can still load its other scales.
 */
export class RadialLinearScale extends Scale {
  static override id = "radialLinear";

  constructor(init: ScaleInit) {
    super(init);
    throw new AxisError("type", init.type, "A radial class cannot run here: use `PolarFrame`.");
  }
}
