import type { TimeMultiFormat } from "../format/time.js";

export type LabelFormat<Value> =
  | string
  | TimeMultiFormat
  | Intl.NumberFormat
  | Intl.DateTimeFormat
  | ((value: Value, index: number) => string | number | readonly string[] | null | undefined);
