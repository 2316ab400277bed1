// The page around the guide's chart: a card that clips, as many do.
import { Revenue } from "./Revenue";

const ONLINE = [12, 15, 14, 19, 24, 23, 29, 34, 31, 36, 43, 47];
const months = ONLINE.map((thousands, month) => ({
  date: new Date(Date.UTC(2025, month)),
  online: thousands * 1030,
  stores: 31_000 - 640 * month + 1900 * (month % 3),
}));

/** With a `width` that is not a number, the chart follows the card. */
export const Dashboard = ({ width }: { width: number }) => (
  <section className="m-2 overflow-hidden rounded-xl border border-rule p-2">
    <Revenue months={months} width={width || "100%"} />
  </section>
);
