type TimeUnit =
  "millisecond" | "second" | "minute" | "hour" | "day" | "week" | "month" | "quarter" | "year";

export type TimeIntervalName = TimeUnit | `${TimeUnit}s` | "date";

/** About how many ticks, or the calendar interval between them. */
export type TickCount = number | TimeIntervalName | { interval: TimeIntervalName; step?: number };
