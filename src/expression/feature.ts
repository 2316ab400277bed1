import { runExpression } from "./run.js";

export const expressions = { name: "expressions", run: runExpression } as const;
