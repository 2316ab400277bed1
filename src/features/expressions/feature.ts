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

interface Program {
  ast: Dictionary;
  signals: Set<string>;
  calls: Set<string>;
}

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

/** Not a valid identifier, so no expression can name it. */
const READ_MEMBER = ".";

const compile = cached(500, (source: string): Program => {
  const [signals, calls] = [new Set<string>(), new Set<string>()];

  /** Notes the names that a node uses, and routes its member access through readMember. */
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
          `There is no function "${name}": use one of those in docs/encodings.md.`,
        );
    }
    for (const name of program.signals) {
      if (!Object.hasOwn(scope.signals, name))
        throw new AxisError(
          "signal",
          source,
          `There is no signal "${name}": add it to \`signals\`.`,
        );
      values[`$${name}`] = scope.signals[name];
    }
    const run = (expressionInterpreter as unknown as Interpreter).parameter({ functions }, program);
    return (datum) => run(datum, values);
  });
}

const runners = new WeakMap<Scope, Runner>();

/** Interprets a Vega expression. It is parsed once, and never evaluated as code. */
export function runExpression(source: unknown, scope: Scope, datum: unknown): unknown {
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
