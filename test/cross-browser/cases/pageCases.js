// The cases that `npm test` runs in Chromium, and `npm run test:browsers` in every browser.
import { exportCases } from "./exports.jsx";
import { frameCases } from "./frames.jsx";
import { titleCases } from "./titles.jsx";
import { tooltipCases } from "./tooltips.jsx";
import { windowCases } from "./windows.jsx";

export const pageCases = {
  ...windowCases,
  ...frameCases,
  ...exportCases,
  ...titleCases,
  ...tooltipCases,
};
