import { resolve, sep } from 'node:path';
import { generateDtsBundle } from 'dts-bundle-generator';
import ts from 'typescript';
import { type Plugin, runnerImport } from 'vite';
import type * as JsonSchema from '../src/scenario/json-schema.ts';

const BUNDLE = resolve('bundle.d.ts').replaceAll(sep, '/');

/** A type by its structure. The compiler's own printer would give it by the name of zod's alias. */
function spelt(checker: ts.TypeChecker, type: ts.Type): string {
  const spell = (part: ts.Type): string => spelt(checker, part);
  if (type.isUnion()) return type.types.map(spell).join(' | ').replace('false | true', 'boolean');
  if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    const items = checker
      .getTypeArguments(type as ts.TypeReference)
      .map(spell)
      .join(', ');
    return checker.isTupleType(type) ? `[${items}]` : `Array<${items}>`;
  }
  const indexed = type.getStringIndexType();
  if (indexed) return `Record<string, ${spell(indexed)}>`;
  const keys = type.getProperties().map((key) => {
    const optional = key.flags & ts.SymbolFlags.Optional ? '?' : '';
    return `${key.name}${optional}: ${spell(checker.getTypeOfSymbol(key))}`;
  });
  return `{ ${keys.join('; ')} }`;
}

/** Writes out in full each type that is inferred from a zod schema, so that users need no copy of zod. */
function withoutZod(bundle: string): string {
  const text = `import * as z from 'zod';\n${bundle}`;
  const options = { strict: true, module: ts.ModuleKind.Preserve, types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === BUNDLE ? text : readFile(name));
  const program = ts.createProgram([BUNDLE], options, host);
  const checker = program.getTypeChecker();

  const statements = (program.getSourceFile(BUNDLE) as ts.SourceFile).statements.map((statement) => {
    if (!/\bz\.|['"]zod['"]/.test(statement.getText())) return statement.getFullText();
    if (!ts.isTypeAliasDeclaration(statement)) return '';
    const type = spelt(checker, checker.getTypeAtLocation(statement.name));
    return statement.getFullText().replace(statement.type.getText(), type);
  });
  return `${statements.join('')}\n`;
}

/** What ships beside the library's code: its types in one file, and the scenario's JSON Schema. */
export function libraryFiles(entry: string): Plugin {
  return {
    name: 'library-files',
    async generateBundle() {
      const [types] = generateDtsBundle(
        [{ filePath: entry, output: { noBanner: true, exportReferencedTypes: false } }],
        { preferredConfigPath: 'tsconfig.json' },
      );
      // Through Vite, since Node alone cannot resolve the source's imports.
      const { module } = await runnerImport<typeof JsonSchema>('./src/scenario/json-schema.ts');
      const schema = `${JSON.stringify(module.scenarioJsonSchema(), null, 2)}\n`;
      this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: withoutZod(types) });
      this.emitFile({ type: 'asset', fileName: 'scenario.schema.json', source: schema });
    },
  };
}
