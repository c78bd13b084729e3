import ts from 'typescript';

const DECLARES = /^(test|it|describe|suite)$/;
/** A test that is expected to fail proves no more than one that is skipped. */
const DISABLES = /^(skip|todo|fixme|skipIf|runIf|fail|fails)$/;

function descendants(node: ts.Node): ts.Node[] {
  const all: ts.Node[] = [];
  const visit = (child: ts.Node): void => {
    all.push(child);
    child.forEachChild(visit);
  };
  node.forEachChild(visit);
  return all;
}

/** `test.each(rows)(…)` gives `['test', 'each']`. */
function namesIn(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isPropertyAccessExpression(node)) return [...namesIn(node.expression), node.name.text];
  return ts.isCallExpression(node) ? namesIn(node.expression) : [''];
}

function titleOf(node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || !DECLARES.test(namesIn(node)[0]) || namesIn(node).includes('step')) return;
  const [first] = node.arguments;
  if (first && ts.isStringLiteralLike(first)) return first.text;
  return first && ts.isTemplateExpression(first) ? first.getText() : undefined;
}

const isDeclaration = (node: ts.Node): node is ts.CallExpression => titleOf(node) !== undefined;
const isSuite = (call: ts.CallExpression): boolean => namesIn(call).some((name) => /^(describe|suite)$/.test(name));
const bodyOf = (call: ts.CallExpression) => call.arguments.find(ts.isFunctionLike);
const ancestors = (node: ts.Node): ts.Node[] => (node.parent ? [node.parent, ...ancestors(node.parent)] : []);

/** What a test or a suite says about itself, in its modifiers and options. */
function ownObstacles(call: ts.CallExpression): string[] {
  const head = call.expression.getText();
  const options = call.arguments.filter(ts.isObjectLiteralExpression).flatMap(({ properties }) => [...properties]);
  return [
    ...(namesIn(call).some((name) => DISABLES.test(name)) || /\.(each|for)\(\[\]\)/.test(head) ? [head] : []),
    ...options.filter(({ name }) => DISABLES.test(name?.getText() ?? '')).map((option) => option.getText()),
    ...(bodyOf(call) ? [] : ['it has no body']),
  ];
}

/** Only suites and `for…of` may stand around a test. Anything else, such as an `if` or a function, might not reach it. */
function alwaysEnters(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return isDeclaration(node.parent) && isSuite(node.parent);
  return [ts.isSourceFile, ts.isBlock, ts.isExpressionStatement, ts.isForOfStatement, isDeclaration].some((is) =>
    is(node),
  );
}

function obstaclesTo(test: ts.CallExpression, nodes: readonly ts.Node[]): string[] {
  const around = ancestors(test);
  const scopes = [test, ...around.filter(isDeclaration)];
  // A hook belongs to the suite or the file that it is written in.
  const applies = (node: ts.Node): boolean => {
    const owner = ancestors(node).find(isDeclaration);
    return !owner || scopes.includes(owner);
  };
  const skips = nodes.filter(ts.isCallExpression).filter((call) => {
    const names = namesIn(call);
    const isRunners = names.length === 1 || /^(test|testInfo|context|ctx|t)$/.test(names[0]);
    return (
      isRunners &&
      DISABLES.test(names.at(-1)) &&
      !(isDeclaration(call) && (bodyOf(call) || names.includes('todo'))) &&
      !ts.isCallExpression(call.parent) &&
      applies(call)
    );
  });
  const exits = nodes.filter((node) => {
    if (ts.isContinueStatement(node) || ts.isBreakStatement(node)) {
      return around.includes(ancestors(node).find((parent) => ts.isIterationStatement(parent, false)));
    }
    if (!ts.isReturnStatement(node) || node.expression) return false;
    return scopes.map(bodyOf).includes(ancestors(node).find(ts.isFunctionLike));
  });
  const focused = nodes.filter(isDeclaration).filter((call) => namesIn(call).includes('only'));
  return [
    ...scopes.flatMap(ownObstacles),
    ...skips.map((call) => call.getText()),
    ...(around.every(alwaysEnters) ? [] : ['it is inside a condition or a function']),
    ...(exits.length > 0 ? ['it can be left early'] : []),
    ...(focused.length > 0 ? ['the file has an `only`'] : []),
  ];
}

/**
 * Whatever could keep the tests with `phrase` in their title from running. A suite's title stands for all its tests.
 * It reads the syntax, so a title in a comment or in some other string does not count.
 */
export function obstacles(source: string, phrase: string): string[] {
  const nodes = descendants(ts.createSourceFile('file.ts', source, ts.ScriptTarget.Latest, true));
  const tests = nodes
    .filter(isDeclaration)
    .filter((call) => !isSuite(call) && [call, ...ancestors(call)].some((node) => titleOf(node)?.includes(phrase)));
  return tests.length === 0
    ? ['there is no such test']
    : [...new Set(tests.flatMap((test) => obstaclesTo(test, nodes)))];
}
