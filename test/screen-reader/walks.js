// Each walk starts on the button before its scene. A step is a key, as xdotool names it, and what
// Orca must then say.

/** In place of a key: nothing is pressed for a few seconds. */
export const REST = "(rest)";
const SILENCE = /^$/;
const A_TIME = /^Jan 1, 2025, \d+:\d\d AM/;

export const WALKS = {
  "a pointer and a zoom": {
    scene: "Explore",
    steps: [
      ["Tab", /Museum.*Visitors over time.*slider.*arrow keys/],
      ["Right", /^Jan 1, 2025/],
      ["Right", /^Jan 2, 2025/],
      ["Tab", /^Visitors over time, zoom.*slider.*Jan 1, 2025 to Mar 31, 2025.*Plus and minus/],
      ["plus", /^Jan 9, 2025 to Mar 22, 2025/],
      ["Right", /^Jan 17, 2025 to Mar 29, 2025/],
      ["Return", /^Selecting Feb 4, 2025 to Mar 11, 2025/],
      ["Return", /^Feb 4, 2025 to Mar 11, 2025/],
      ["0", /^Jan 1, 2025 to Mar 31, 2025/],
      ["Tab", /After/],
    ],
  },
  "reading from top to bottom": {
    scene: "Brush",
    steps: [
      ["Down", /Visitors.*0 to 80/],
      ["Down", /January 1, 2025 to March 31, 2025/],
      ["Down", /^(?!.*(image|embedded)).*Visitors over time, range.*From/],
    ],
  },
  "steps of ten seconds": {
    scene: "Seconds",
    steps: [
      ["Tab", /slider/],
      ["Right", /12:00:00 AM/],
      ["Right", /12:00:10 AM/],
      ["Right", /12:00:20 AM/],
    ],
  },
  "a brush": {
    scene: "Brush",
    steps: [
      ["Tab", /Visitors over time, range.*From.*slider.*select a range/],
      ["Right", /^Jan 2, 2025/],
      ["Tab", /^To.*slider.*Mar 31, 2025/],
      ["Next", /^Mar 21, 2025/],
      ["Escape", /select a range/],
    ],
  },
  "a live chart": {
    scene: "Live",
    steps: [
      ["Tab", /slider/],
      [REST, SILENCE],
      ["Right", A_TIME],
      [REST, SILENCE],
      ["Right", /:[03]0 AM/],
      ["Tab", /zoom/],
      [REST, SILENCE],
    ],
  },
  "two zooms": {
    scene: "BothWays",
    steps: [
      ["Tab", /Height, against Age, zoom.*0 to 100/],
      ["plus", /^10 to 90. Age: 1 to 9/],
      ["Up", /^Age: 1.8 to 9.8/],
    ],
  },
  "a lone axis with labels that filter": {
    scene: "LoneAxis",
    steps: [
      ["Tab", /^Region.*North.*not pressed/],
      ["Right", /^East/],
      ["space", /^pressed/],
    ],
  },
};
