// Lists the declarations of each public entry, and of every type of ours that they mention. One line holds one
// signature, member or alternative, and lines are sorted by name, so that a diff shows exactly what changed.
import { join } from "node:path";
import ts from "typescript";
import { entriesOf, publishedPackages, root } from "../build/sources.mjs";

const printer = ts.createPrinter({ removeComments: true });
const INFERRED = ts.NodeBuilderFlags.NoTruncation | ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope;
const KEPT_MODIFIERS = new Set(["abstract", "protected", "readonly", "static"]);

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);
const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const isOurs = (node: ts.Node): boolean => !node.getSourceFile().fileName.includes("/node_modules/");

/** Whether a declaration is left in the published ones. */
function isPublished(node: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(node);
  return (
    !(name && ts.isPrivateIdentifier(name)) &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) &&
    !ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal")
  );
}

/** Of a function with overloads, callers see those and not the implementation. */
function withoutImplementation<Node extends ts.Node>(nodes: Node[]): Node[] {
  const overloads = nodes.filter((node) => ts.isFunctionLike(node) && !("body" in node && node.body));
  return overloads.length > 0 ? nodes.filter((node) => overloads.includes(node) || !ts.isFunctionLike(node)) : nodes;
}

/** Spells declarations as their source does, and asks the checker only where the source leaves a type out. */
class Speller {
  /** The named types and values of ours that the spelled declarations refer to. */
  readonly mentioned = new Set<ts.Symbol>();

  constructor(readonly checker: ts.TypeChecker) {}

  resolve(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  declarations(name: string, symbol: ts.Symbol): string[] {
    return withoutImplementation(symbol.declarations ?? []).flatMap((node) => {
      if (ts.isFunctionDeclaration(node)) return [`function ${name}${this.#signature(node)}`];
      if (ts.isTypeAliasDeclaration(node)) return this.#alias(name, node);
      if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) {
        const heritage = node.heritageClauses?.map((clause) => ` ${this.#text(clause)}`).join("") ?? "";
        const head = `${ts.isClassLike(node) ? "class" : "interface"} ${name}${this.#typeParameters(node)}${heritage}`;
        return [this.#modifiers(node) + head, ...indented(this.#members(node.members))];
      }
      const type = ts.isVariableDeclaration(node) ? node.type : undefined;
      const spelled = type ?? this.#inferred(this.checker.getTypeOfSymbol(symbol));
      if (!ts.isTypeLiteralNode(spelled)) return [`const ${name}: ${this.#text(spelled)}`];
      return [`const ${name}:`, ...indented(spelled.members.map((member) => this.#text(member)).sort(byText))];
    });
  }

  #alias(name: string, node: ts.TypeAliasDeclaration): string[] {
    const head = `type ${name}${this.#typeParameters(node)} =`;
    if (ts.isTypeLiteralNode(node.type)) return [head, ...indented(this.#members(node.type.members))];
    if (!ts.isUnionTypeNode(node.type)) return [`${head} ${this.#text(node.type)}`];
    return [head, ...indented(node.type.types.map((part) => `| ${this.#text(part)}`).sort(byText))];
  }

  #members(members: readonly (ts.ClassElement | ts.TypeElement)[]): string[] {
    const byName = new Map<string, ts.NamedDeclaration[]>();
    for (const member of members.filter(isPublished)) {
      const fields = ts.isConstructorDeclaration(member)
        ? member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member))
        : [];
      for (const node of [member, ...fields.filter(isPublished)]) {
        const name = node.name?.getText() ?? (ts.isConstructorDeclaration(node) ? "constructor" : "");
        byName.set(name, [...(byName.get(name) ?? []), node]);
      }
    }
    // The order of overloads decides which one a call takes, so it is kept.
    return [...byName.keys()]
      .sort(byText)
      .flatMap((name) => withoutImplementation(byName.get(name)!).flatMap((node) => this.#member(name, node)));
  }

  #member(name: string, node: ts.NamedDeclaration): string[] {
    if (ts.isClassStaticBlockDeclaration(node)) return [];
    if (name === "") return [this.#text(node)];
    const accessor = ts.isGetAccessor(node) ? "get " : ts.isSetAccessor(node) ? "set " : "";
    const head = `${this.#modifiers(node)}${accessor}${name}${"questionToken" in node && node.questionToken ? "?" : ""}`;
    return [ts.isFunctionLike(node) ? head + this.#signature(node) : `${head}: ${this.#typeOf(node)}`];
  }

  #signature(node: ts.SignatureDeclaration): string {
    const parameters = node.parameters.map((parameter) => {
      const name = ts.isIdentifier(parameter.name) ? parameter.name.text : "_";
      const mark = parameter.questionToken || parameter.initializer ? "?" : "";
      return `${parameter.dotDotDotToken ? "..." : ""}${name}${mark}: ${this.#typeOf(parameter)}`;
    });
    const call = `${this.#typeParameters(node)}(${parameters.join(", ")})`;
    if (ts.isConstructorDeclaration(node) || ts.isSetAccessor(node)) return call;
    const result = node.type ?? this.#inferred(this.checker.getSignatureFromDeclaration(node)!.getReturnType());
    return `${call}: ${this.#text(result)}`;
  }

  #modifiers(node: ts.Node): string {
    const words = (ts.canHaveModifiers(node) && ts.getModifiers(node)?.map((word) => word.getText())) || [];
    return words.flatMap((word) => (KEPT_MODIFIERS.has(word) ? `${word} ` : [])).join("");
  }

  #typeParameters({ typeParameters }: { typeParameters?: readonly ts.TypeParameterDeclaration[] }): string {
    return typeParameters ? `<${typeParameters.map((parameter) => this.#text(parameter)).join(", ")}>` : "";
  }

  #typeOf(node: ts.Node & { type?: ts.TypeNode }): string {
    return this.#text(node.type ?? this.#inferred(this.checker.getTypeAtLocation(node)));
  }

  #inferred(type: ts.Type): ts.TypeNode {
    return this.checker.typeToTypeNode(type, undefined, INFERRED)!;
  }

  #text(node: ts.Node): string {
    this.#noteMentions(node);
    const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
    return text
      .replaceAll(join(root, "/"), "")
      .replace(/\s+/g, " ")
      .replace(/;(?= ?}|$)/g, "")
      .trim();
  }

  #noteMentions(node: ts.Node): void {
    if (!ts.isIdentifier(node)) return void ts.forEachChild(node, (child) => this.#noteMentions(child));
    // A node that the checker made has no place in a file, and carries its symbol instead.
    const found = node.pos < 0 ? (node as { symbol?: ts.Symbol }).symbol : this.checker.getSymbolAtLocation(node);
    const symbol = found && this.resolve(found);
    const [declaration] = symbol?.declarations ?? [];
    const statement = declaration && ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
    if (statement?.parent && ts.isSourceFile(statement.parent) && isOurs(statement)) this.mentioned.add(symbol!);
  }
}

/** The declarations by entry. Each is spelled once, where it first appears, and only named after that. */
export function listPublicDeclarations(): string {
  const entries = publishedPackages()
    .flatMap(entriesOf)
    .filter(({ name }) => !name.startsWith("internal/"))
    .sort((a, b) => byText(a.specifier, b.specifier));
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const sources = entries.map(({ source }) => source);
  const program = ts.createProgram(sources, { ...options, pathsBasePath: root });
  const checker = program.getTypeChecker();
  const speller = new Speller(checker);
  const firstNames = new Map<ts.Symbol, string>();

  const sections = entries.map(({ specifier, source }) => {
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)!)!);
    const lines = exports
      .sort((a, b) => byText(a.name, b.name))
      .flatMap((exported) => {
        const symbol = speller.resolve(exported);
        if (firstNames.has(symbol)) return [`${exported.name} is ${firstNames.get(symbol)}`];
        firstNames.set(symbol, `${exported.name} of ${specifier}`);
        return speller.declarations(exported.name, symbol);
      });
    return `# ${specifier}\n${lines.join("\n")}\n`;
  });

  const unexported: string[] = [];
  // Spelling one may mention more, which this loop then reaches too.
  for (const symbol of speller.mentioned) {
    if (!firstNames.has(symbol)) unexported.push(speller.declarations(symbol.name, symbol).join("\n"));
  }
  return [...sections, `# Mentioned above, but not exported\n${unexported.sort(byText).join("\n")}\n`].join("\n");
}
