import { parseExpression } from "vega-expression";
import { expressionInterpreter } from "vega-interpreter";
import { readMember, type Scope } from "../../axis/props/evaluate.js";
import { cached } from "../../base/cache.js";
import {
  AxisError,
  checkLimit,
  MAX_EXPRESSION_DEPTH,
  MAX_EXPRESSION_LENGTH,
} from "../../base/errors.js";
import { isObject, type Dictionary } from "../../base/objects.js";
import { BUILT_IN, createFunctions } from "./functions.js";

// The `expressions` feature, which runs Vega's expression strings, such as "datum.value > 0". They
// may come from saved JSON, so they are interpreted and never evaluated as code, and they can reach
// only their datum, the signals and a list of functions.

/** A parsed expression, with the names of the signals and the functions that it uses. */
interface Program {
  ast: Dictionary;
  signals: Set<string>;
  calls: Set<string>;
}

/** The part of vega-interpreter that is used here. The package's own types leave it out. */
interface Interpreter {
  parameter(
    context: { functions: Dictionary },
    expression: { ast: unknown },
  ): (datum: unknown, signals: Dictionary) => unknown;
}

/** The names that the interpreter knows, and that are therefore no signals. */
const CONSTANTS = "datum NaN E PI LN2 LN10 LOG2E LOG10E SQRT2 SQRT1_2 MIN_VALUE MAX_VALUE".split(
  " ",
);

/**
 * The name under which `readMember` is called. It is no identifier, so no expression can call it.
 */
const READ_MEMBER = ".";

const compile = cached(500, (source: string): Program => {
  const [signals, calls] = [new Set<string>(), new Set<string>()];

  /**
   * Collects the names that a node uses. It also rewrites `a.b` as a call of `readMember`, so that
   * `datum.constructor` and its like lead nowhere.
   */
  function confine(node: unknown, depth: number): unknown {
    if (Array.isArray(node)) return node.map((child) => confine(child, depth));
    if (!isObject(node) || node.type === "Literal") return node;
    checkLimit("signal", source, depth, MAX_EXPRESSION_DEPTH, "levels");
    if (node.type === "MemberExpression") {
      const key = node.computed
        ? node.property
        : { type: "Literal", value: (node.property as Dictionary).name };
      return {
        type: "CallExpression",
        callee: { name: READ_MEMBER },
        arguments: confine([node.object, key], depth + 1),
      };
    }
    if (node.type === "Identifier" && !CONSTANTS.includes(node.name as string))
      signals.add(node.name as string);
    if (node.callee) calls.add(`${(node.callee as Dictionary).name}`);
    for (const field of Object.keys(node))
      if (field !== "callee" && field !== "key") node[field] = confine(node[field], depth + 1);
    return node;
  }

  checkLimit("signal", source, source.length, MAX_EXPRESSION_LENGTH, "characters");
  return { ast: confine(parseExpression(source), 1) as Dictionary, signals, calls };
});

type Runner = (source: string) => (datum: unknown) => unknown;

/** Binds expressions to one axis's signals and functions, and refuses a name that is neither. */
function createRunner(scope: Scope): Runner {
  const functions = { ...createFunctions(scope), [READ_MEMBER]: readMember };
  return cached(100, (source) => {
    const program = compile(source);
    const values: Dictionary = {};
    for (const name of program.calls) {
      if (!Object.hasOwn(functions, name) && !BUILT_IN.includes(name))
        throw new AxisError(
          "signal",
          source,
          `There is no function "${name}": use one of those in docs/props.md.`,
        );
    }
    for (const name of program.signals) {
      if (!Object.hasOwn(scope.signals, name))
        throw new AxisError(
          "signal",
          source,
          `There is no signal "${name}": add it to \`signals\`.`,
        );
      // The interpreter looks a signal up under its name with a dollar sign in front.
      values[`$${name}`] = scope.signals[name];
    }
    const run = (expressionInterpreter as unknown as Interpreter).parameter({ functions }, program);
    return (datum) => run(datum, values);
  });
}

const runners = new WeakMap<Scope, Runner>();

function runExpression(source: unknown, scope: Scope, datum: unknown): unknown {
  let runner = runners.get(scope);
  if (!runner) runners.set(scope, (runner = createRunner(scope)));
  try {
    return runner(`${source}`)(datum);
  } catch (error) {
    throw error instanceof AxisError
      ? error
      : new AxisError("signal", source, `Correct the expression: ${(error as Error).message}.`);
  }
}

export const expressions = { name: "expressions", run: runExpression } as const;
