import type { Cap, Channel, Setting } from "./channels.js";

// The props of an axis's lines. `AxisOptions` gathers them.

/** The axis's baseline. */
export interface DomainOptions {
  /** Draw the domain line. @default true */
  domain?: Setting<boolean>;
  /** The shape of the ends of the domain line. @default "butt" */
  domainCap?: Channel<Cap, undefined>;
  /** The colour of the domain line. @default "#888" */
  domainColor?: Channel<string, undefined>;
  /** The lengths of dashes and gaps in the domain line. @default solid */
  domainDash?: Channel<readonly number[], undefined>;
  /** How far into the dashes the domain line starts. @default 0 */
  domainDashOffset?: Channel<number, undefined>;
  /** The opacity of the domain line. @default 1 */
  domainOpacity?: Channel<number, undefined>;
  /** The stroke width of the domain line. @default 1 */
  domainWidth?: Channel<number, undefined>;
}

/** The tick marks. */
export interface TickOptions<Value> {
  /** Draw ticks. @default true */
  ticks?: Setting<boolean>;
  /** Where in its band a tick sits, from 0 to 1. @default 0.5 */
  bandPosition?: Setting<number>;
  /** Put ticks in the middle of bands or at their edges. Sets `bandPosition` and `tickExtra`. @default none */
  tickBand?: Setting<"center" | "extent">;
  /** Add a tick at the start of the first band. @default false */
  tickExtra?: Setting<boolean>;
  /** Round ticks and grid lines to whole pixels. @default true */
  tickRound?: Setting<boolean>;
  /** Moves ticks, grid lines and labels along the axis. @default 0; -0.5 on band scales */
  tickOffset?: Channel<number, Value>;
  /** The length of ticks. @default 5 */
  tickSize?: Channel<number, Value>;
  /** The shape of the ends of ticks. @default "butt" */
  tickCap?: Channel<Cap, Value>;
  /** The colour of ticks. @default "#888" */
  tickColor?: Channel<string, Value>;
  /** The lengths of dashes and gaps in ticks. @default solid */
  tickDash?: Channel<readonly number[], Value>;
  /** How far into the dashes ticks start. @default 0 */
  tickDashOffset?: Channel<number, Value>;
  /** The opacity of ticks. @default 1 */
  tickOpacity?: Channel<number, Value>;
  /** The stroke width of ticks. @default 1 */
  tickWidth?: Channel<number, Value>;
}

/** The lines across the plot. */
export interface GridOptions<Value> {
  /** Draw grid lines. @default false */
  grid?: Setting<boolean>;
  /** The shape of the ends of grid lines. @default "butt" */
  gridCap?: Channel<Cap, Value>;
  /** The colour of grid lines. @default "#ddd"; a faint "currentColor" with `fit` */
  gridColor?: Channel<string, Value>;
  /** The lengths of dashes and gaps in grid lines. @default solid */
  gridDash?: Channel<readonly number[], Value>;
  /** How far into the dashes grid lines start. @default 0 */
  gridDashOffset?: Channel<number, Value>;
  /** The opacity of grid lines. @default 1 */
  gridOpacity?: Channel<number, Value>;
  /** The stroke width of grid lines. @default 1 */
  gridWidth?: Channel<number, Value>;
}

/** Unlabelled ticks and grid lines between the labelled ones. */
export interface MinorOptions<Value> {
  /** Draw minor ticks; a number is the parts in each step. @default false */
  minorTicks?: Setting<boolean | number>;
  /** Draw minor grid lines; a number is the parts in each step. @default false */
  minorGrid?: Setting<boolean | number>;
  /** The length of minor ticks. @default 0.6 of `tickSize` */
  minorTickSize?: Channel<number, Value>;
  /** The shape of the ends of minor ticks. @default as `tickCap` */
  minorTickCap?: Channel<Cap, Value>;
  /** The colour of minor ticks. @default as `tickColor` */
  minorTickColor?: Channel<string, Value>;
  /** The lengths of dashes and gaps in minor ticks. @default as `tickDash` */
  minorTickDash?: Channel<readonly number[], Value>;
  /** How far into the dashes minor ticks start. @default as `tickDashOffset` */
  minorTickDashOffset?: Channel<number, Value>;
  /** The opacity of minor ticks. @default as `tickOpacity` */
  minorTickOpacity?: Channel<number, Value>;
  /** The stroke width of minor ticks. @default as `tickWidth` */
  minorTickWidth?: Channel<number, Value>;
  /** The shape of the ends of minor grid lines. @default as `gridCap` */
  minorGridCap?: Channel<Cap, Value>;
  /** The colour of minor grid lines. @default as `gridColor` */
  minorGridColor?: Channel<string, Value>;
  /** The lengths of dashes and gaps in minor grid lines. @default as `gridDash` */
  minorGridDash?: Channel<readonly number[], Value>;
  /** How far into the dashes minor grid lines start. @default as `gridDashOffset` */
  minorGridDashOffset?: Channel<number, Value>;
  /** The opacity of minor grid lines. @default 0.4 */
  minorGridOpacity?: Channel<number, Value>;
  /** The stroke width of minor grid lines. @default as `gridWidth` */
  minorGridWidth?: Channel<number, Value>;
}
