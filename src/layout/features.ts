import type { expressions } from "../expression/feature.js";
import type { locales } from "../format/locale.js";
import type { convert } from "./convertFeature.js";
import type { fit } from "./fit/feature.js";
import type { groups } from "./groupsFeature.js";
import type { markers } from "./markers/feature.js";

export type { Marked } from "./markers/feature.js";

/** The optional steps of layout. It is handed them and imports none, so an app ships only those that it names. */
export interface Features {
  convert?: typeof convert;
  expressions?: typeof expressions;
  fit?: typeof fit;
  groups?: typeof groups;
  locales?: typeof locales;
  markers?: typeof markers;
}
