// The same two-axis chart in each library, with the same font size and the library's documented automatic layout.
import { drawFrame } from "../../test/cross-browser/legibility/chart.jsx";
import { judge } from "../../test/cross-browser/legibility/judge.js";
import { imperativePeers } from "./legibility/imperativePeers.js";
import { reactPeers } from "./legibility/reactPeers.jsx";

const charts = { frame: drawFrame, ...imperativePeers, ...reactPeers };

export const libraryNames = () => Object.keys(charts);

export const judgeChart = (library, testCase) => judge(charts[library], testCase);
