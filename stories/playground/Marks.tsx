interface MarksProps<Value> {
  main: ((value: Value) => number | undefined) & { bandwidth?(): number };
  measure: (value: number) => number | undefined;
  rows: { value: Value; measure: number }[];
  horizontal: boolean;
}

/** Bars on a band scale, and dots on any other. */
export function Marks<Value>({ main, measure, rows, horizontal }: MarksProps<Value>) {
  const band = main.bandwidth?.() ?? 0;
  const segments = rows.flatMap((row) => {
    const along = (main(row.value) ?? NaN) + band / 2;
    const point = (across = 0) => (horizontal ? `${along},${across}` : `${across},${along}`);
    const [start, end] = [measure(band ? 0 : row.measure), measure(row.measure)];
    return Number.isFinite(along) ? `M${point(start)}L${point(end)}` : [];
  });
  return (
    <path
      d={segments.join("")}
      stroke="#3b82d6"
      strokeWidth={band || 8}
      strokeLinecap={band ? "butt" : "round"}
    />
  );
}
