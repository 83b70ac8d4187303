// Lists what the type checker sees of each public entry: exports, and the members of its classes and interfaces.
import { join } from "node:path";
import ts from "typescript";
import { entriesOf, publishedPackages, root } from "../build/sources.mjs";

const { SymbolFlags } = ts;
const KINDS = {
  class: SymbolFlags.Class,
  function: SymbolFlags.Function,
  value: SymbolFlags.Value,
  type: SymbolFlags.Type,
};

/** Whether a member is ours, and is left in the published declarations. */
function isPublic({ declarations = [], name }: ts.Symbol): boolean {
  return declarations.some(
    (node) =>
      !name.startsWith("#") &&
      !node.getSourceFile().fileName.includes("/node_modules/") &&
      !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
      !ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal"),
  );
}

function membersOf(checker: ts.TypeChecker, symbol: ts.Symbol): string[] {
  const names = (type: ts.Type) =>
    (type.isUnion() ? type.types : [type])
      .flatMap((part) => checker.getPropertiesOfType(part))
      .filter(isPublic)
      .map((member) => checker.symbolToString(member));
  const own = symbol.flags & SymbolFlags.Type ? names(checker.getDeclaredTypeOfSymbol(symbol)) : [];
  const statics = symbol.flags & SymbolFlags.Class ? names(checker.getTypeOfSymbol(symbol)) : [];
  return [...new Set([...own, ...statics.map((name) => `static ${name}`)])].sort();
}

/** One line for each export, by entry. Members are listed once, where the name first appears. */
export function listPublicNames(): string {
  const entries = publishedPackages()
    .flatMap(entriesOf)
    .filter(({ name }) => !name.startsWith("internal/"))
    .sort((a, b) => (a.specifier < b.specifier ? -1 : 1));
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const sources = entries.map(({ source }) => source);
  const program = ts.createProgram(sources, { ...options, pathsBasePath: root });
  const checker = program.getTypeChecker();
  const listed = new Set<ts.Symbol>();

  const sections = entries.map(({ specifier, source }) => {
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)!)!);
    const lines = exports
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((exported) => {
        const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        const kind = Object.entries(KINDS).find(([, flag]) => symbol.flags & flag)?.[0];
        const members = listed.has(symbol) ? [] : membersOf(checker, symbol);
        listed.add(symbol);
        return [`${kind} ${exported.name}`, ...members.map((member) => `  ${member}`)];
      });
    return `# ${specifier}\n${lines.join("\n")}\n`;
  });
  return sections.join("\n");
}
