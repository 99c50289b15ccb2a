import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { partName } from './surface.ts'

const { TypeFlags, SymbolFlags, ObjectFlags, SignatureKind } = ts

const fileOf = (symbol) => symbol?.declarations?.[0]?.getSourceFile().fileName ?? ''
const isForeign = (symbol) => fileOf(symbol).includes('/node_modules/')
const isStandard = (symbol) => fileOf(symbol).includes('/typescript/lib/')
const isPublic = ({ name, valueDeclaration }) =>
  !name.startsWith('#') &&
  !(
    valueDeclaration &&
    ts.getCombinedModifierFlags(valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier
  )

/** Answers a function that puts a TypeScript type in the surface's notation. Other packages' types keep their names. */
function translator(surface, checker) {
  const typeOfSymbol = (symbol) => typeOf(checker.getTypeOfSymbol(symbol))
  const part = (name, symbol, isRequired) => [
    partName(name, isRequired),
    typeOfSymbol(symbol).filter((alternative) => isRequired || alternative !== 'undefined'),
  ]

  function membersOf(type) {
    // A class inherits static members from Error, which vary with Node's types.
    const isClass = type.getConstructSignatures().length > 0
    const members = type
      .getProperties()
      .filter(
        (member) => isPublic(member) && !(isClass && (isForeign(member) || member.name === 'prototype')),
      )
      .map((member) => {
        const name = member.name.replace(/^__@(\w+)@\d+$/, '[Symbol.$1]')
        return part(name, member, !(member.flags & SymbolFlags.Optional))
      })
    const others = checker.getIndexInfosOfType(type).map((index) => ['[name]?', typeOf(index.type)])
    return [...members, ...others].sort(([one], [other]) => (one < other ? -1 : 1))
  }

  function callOf(signature, result) {
    const parameters = signature.parameters.map((parameter, index) => {
      const { valueDeclaration } = parameter
      const mayBeLeftOut = checker.isOptionalParameter(valueDeclaration) || valueDeclaration.dotDotDotToken
      return part(`(${index})`, parameter, !mayBeLeftOut)
    })
    return [...parameters, [result, typeOf(signature.getReturnType())]]
  }

  /** Each overload is an alternative. */
  function objectOf(type) {
    const signatures = [
      ...checker.getSignaturesOfType(type, SignatureKind.Call).map((one) => [one, 'result']),
      ...checker.getSignaturesOfType(type, SignatureKind.Construct).map((one) => [one, 'instance']),
    ]
    if (signatures.length === 0) return surface.shapeOf(type, () => Object.fromEntries(membersOf(type)))
    return signatures.flatMap(([signature, result]) =>
      surface.shapeOf(signature, () =>
        Object.fromEntries([...callOf(signature, result), ...membersOf(type)]),
      ),
    )
  }

  function foreignOf(type) {
    const { name } = type.symbol
    const [content] = type.objectFlags & ObjectFlags.Reference ? checker.getTypeArguments(type) : []
    if (!content || !isStandard(type.symbol) || !/Array$|Promise|Iter|Stream|Set$/.test(name)) return [name]
    if (/^(Readonly)?Array$/.test(name)) return surface.shapeOf(type, () => ({ '[]': typeOf(content) }))
    return /Array$/.test(name) ? [name] : surface.shapeOf(type, () => ({ [`<${name}>`]: typeOf(content) }))
  }

  function typeOf(type) {
    const { flags, aliasSymbol } = type
    if (isForeign(aliasSymbol) && !isStandard(aliasSymbol)) return [aliasSymbol.name]
    if (flags & (TypeFlags.Any | TypeFlags.Unknown | (TypeFlags.Instantiable & ~TypeFlags.StringLike)))
      return ['any']
    if (type.isUnion()) return [...new Set(type.types.flatMap(typeOf))]
    if (type.isLiteral()) return [JSON.stringify(type.value)]
    const primitive = type.isIntersection() && type.types.find((one) => !(one.flags & TypeFlags.Object))
    if (primitive) return typeOf(primitive)
    if (!(flags & (TypeFlags.Object | TypeFlags.Intersection))) return [checker.typeToString(type)]
    if (checker.isTupleType(type))
      return surface.shapeOf(type, () => ({ ...checker.getTypeArguments(type).map(typeOf) }))
    const isNamed = type.symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface)
    return isNamed && isForeign(type.symbol) ? foreignOf(type) : objectOf(type)
  }
  return typeOf
}

/** Adds what each of `entries`, a map from an entry point to its source file, exports. */
export function addExports(surface, entries, options = {}) {
  const program = ts.createProgram(Object.values(entries), {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.ReactJSX,
    strict: true,
    ...options,
  })
  const checker = program.getTypeChecker()
  const typeOf = translator(surface, checker)
  for (const [entry, file] of Object.entries(entries)) {
    for (const exported of checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    )) {
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      const name = `${exported.name} of ${entry}`
      const isValue =
        symbol.flags & SymbolFlags.Value && !exported.declarations.some(ts.isTypeOnlyExportDeclaration)
      if (isValue) surface.add(`value ${name}`, typeOf(checker.getTypeOfSymbol(symbol)))
      if (symbol.flags & SymbolFlags.Type)
        surface.add(`type ${name}`, typeOf(checker.getDeclaredTypeOfSymbol(symbol)))
    }
  }
}

export function addSdks(surface, root) {
  const entries = {}
  for (const folder of ['sdk-node', 'sdk-browser']) {
    const { name, exports } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))
    for (const [path, { 'grantline-source': source }] of Object.entries(exports)) {
      surface.add(`entry point ${name}${path.slice(1)}`)
      if (source) entries[name + path.slice(1)] = join(root, folder, source)
    }
  }
  addExports(surface, entries, { types: ['node'], typeRoots: [join(root, 'node_modules/@types')] })
}
