// Finds the ```js blocks of a page, and turns each into a module that asserts its `// => literal` comments.
import ts from "typescript";

export interface DocExample {
  page: string;
  /** The line of the page on which the code starts. */
  line: number;
  code: string;
}

type Edit = { start: number; end: number; text: string };

const SHOWN = new URL("shown.mjs", import.meta.url).href;
/** The mark, after a statement on its line or the next, and any comment lines that carry the literal on by indenting. */
const CLAIM = /^[ \t]*\n?[ \t]*\/\/ =>(.*(?:\n[ \t]*\/\/(?: {2,}| [\]}]).*)*)/;

export function findExamples(page: string, markdown: string): DocExample[] {
  return Array.from(markdown.matchAll(/^([ \t]*)```(?:js|javascript)\n([^]*?)^\1```/gm), (match) => ({
    page,
    line: markdown.slice(0, match.index).split("\n").length + 1,
    code: match[2],
  }));
}

const parse = (code: string) => ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true);

function rewrite(file: ts.SourceFile, editsOf: (node: ts.Node) => Edit[]): string {
  const edits: Edit[] = [];
  const visit = (node: ts.Node) => {
    edits.push(...editsOf(node));
    ts.forEachChild(node, visit);
  };
  visit(file);
  edits.sort((a, b) => b.start - a.start);
  return edits.reduce((code, { start, end, text }) => code.slice(0, start) + text + code.slice(end), file.text);
}

const replace = (node: ts.Node, text: string): Edit => ({ start: node.getStart(), end: node.end, text });
const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** The literal as one line of code, with each number standing for the digits that it shows. */
function withDigits(literal: string): string {
  return rewrite(parse(`(${literal.replace(/\n\s*\/\//g, " ")}\n)`), (node) => {
    if (!ts.isNumericLiteral(node) || (node.parent as ts.PropertyAssignment).name === node) return [];
    const number = ts.isPrefixUnaryExpression(node.parent) ? node.parent : node;
    return [replace(number, `$shown.digits("${number.getText()}")`)];
  });
}

/** The expression that a comment after this statement speaks of. */
function subjectOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.at(-1)?.name as ts.Expression;
  if (!ts.isExpressionStatement(node)) return undefined;
  const { expression } = node;
  const isLog = ts.isCallExpression(expression) && expression.expression.getText() === "console.log";
  return isLog ? expression.arguments[0] : expression;
}

/** The example as a module. `locate` gives the URL for a specifier such as "ogive", or undefined to leave it. */
export function toModule({ page, line, code }: DocExample, locate: (specifier: string) => string | undefined): string {
  const file = parse(code);
  let claims = 0;
  const body = rewrite(file, (node) => {
    if (ts.isStringLiteral(node)) {
      const { parent } = node;
      const isDynamic = ts.isCallExpression(parent) && parent.expression.kind === ts.SyntaxKind.ImportKeyword;
      const url = (isDynamic || ts.isImportDeclaration(parent)) && locate(node.text);
      return url ? [replace(node, JSON.stringify(url))] : [];
    }
    const subject = subjectOf(node);
    const literal = subject && CLAIM.exec(code.slice(node.end))?.[1];
    if (!subject || !literal) return [];
    claims++;
    const place = `${page}:${line + file.getLineAndCharacterOfPosition(node.end).line} shows${literal}`;
    const rest = `, ${withDigits(literal)}, ${JSON.stringify(place)})`;
    if (ts.isVariableStatement(node)) return [insert(node.end, `;$shown.expectShown(${subject.getText()}${rest};`)];
    return [insert(subject.getStart(), "$shown.expectShown("), insert(subject.end, rest)];
  });
  if (claims !== code.split("// =>").length - 1) {
    throw new Error(`${page}:${line}: a "// =>" follows no statement, so it cannot be checked.`);
  }
  return `import * as $shown from "${SHOWN}"; ${body}`;
}
