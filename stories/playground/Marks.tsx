interface MarksProps {
  scales: object;
  rows: { value: unknown; measure: number }[];
  horizontal: boolean;
}

type Position = ((value: unknown) => number) & { bandwidth?(): number };

/** Bars on a band scale, and dots on any other. */
export function Marks({ scales, rows, horizontal }: MarksProps) {
  const { main, measure } = scales as Record<string, Position>;
  const band = main.bandwidth?.() ?? 0;
  const point = (along: number, across: number) =>
    horizontal ? `${along},${across}` : `${across},${along}`;
  const segments = rows
    .map((row) => [main(row.value) + band / 2, measure(row.measure)])
    .filter(([along]) => Number.isFinite(along))
    .map(
      ([along, across]) => `M${point(along, band ? measure(0) : across)}L${point(along, across)}`,
    );
  return (
    <path
      d={segments.join("")}
      stroke="#4c8fd0"
      strokeWidth={band || 8}
      strokeLinecap={band ? "butt" : "round"}
    />
  );
}
