// Jest, set up as the manual says.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runTool } from "./commands.js";
import { codeWith } from "./manual.js";

export async function checkJest(app) {
  for (const name of ["jest.config.cjs", "babel.config.cjs"])
    writeFileSync(join(app, name), codeWith(`// ${name}`));
  await runTool(app, "jest", []);
}
