// Swagger UI runs under the console's Content Security Policy as it is. Scalar needs inline styles.
// Its plug-in points may change in a minor version, so package.json takes only patches.
import type * as React from 'react'
import bundleUrl from 'swagger-ui-dist/swagger-ui-bundle.js?url'
import type { Credentials } from './credentials.ts'
import { type OpenApiDocument, operationsIn } from './openapi.ts'
import { send, withVariables } from './requests.ts'

/** What is used here of Swagger UI's system, and of its Immutable.js collections. */
interface System {
  React: typeof React
  fn: { requestSnippetGenerator_curl_bash(request: unknown): string }
  getComponent(name: string, connected?: boolean): React.ComponentType
  preauthorizeApiKey(scheme: string, value: string): void
  preauthorizeBasic(scheme: string, name: string, password: string): void
  layoutActions: { updateFilter(phrase: string): void; parseDeepLinkHash(hash: string): void }
  layoutSelectors: { isShown(key: string[]): boolean }
  specActions: { changeParam(operation: string[], name: string, place: string, value: string): void }
}
interface Collection<Item> {
  size: number
  map(change: (item: Item) => Item): Collection<Item>
  filter(keep: (item: Item) => boolean): Collection<Item>
}
interface Tag {
  get(name: 'operations'): Collection<{ getIn(path: string[]): string }>
  set(name: 'operations', operations: unknown): Tag
}
declare const SwaggerUIBundle: (options: object) => System

/** The prebuilt file is served as it is, which spares the build 1.8 MB to parse. */
export function loadSwaggerUi(): Promise<unknown> {
  return new Promise((onload, reject) => {
    const onerror = () => reject(new Error('The reference’s script could not be loaded.'))
    document.head.append(Object.assign(document.createElement('script'), { src: bundleUrl, onload, onerror }))
  })
}

/** Swagger UI leaves its fields without a name for screen readers, and its code out of the keyboard's reach. */
function makeAccessible(domNode: Element): void {
  for (const code of domNode.querySelectorAll('pre:not([tabindex])')) code.setAttribute('tabindex', '0')
  for (const field of domNode.querySelectorAll(':is(input, select, textarea):not([aria-label], label *)')) {
    const { paramName, propertyName } = field.closest('tr')?.dataset ?? {}
    field.setAttribute('aria-label', paramName ?? propertyName ?? 'Request body')
  }
}

/** Lists the operations in `domNode`. `credentials` answers what the reader has entered by now. */
export function showOperations(domNode: Element, spec: OpenApiDocument, credentials: () => Credentials) {
  const operations = operationsIn(spec)

  function opsFilter(tags: Collection<Tag>, phrase: string) {
    const words = phrase.toLowerCase().split(/\s+/)
    const found = operations.flatMap(({ operationId, method, path, summary, tags }) => {
      const text = [operationId, method, path, summary, ...tags].join(' ').toLowerCase()
      return words.every((word) => text.includes(word)) ? operationId : []
    })
    const narrowed = (tag: Tag) =>
      tag.get('operations').filter((one) => found.includes(one.getIn(['operation', 'operationId'])))
    return tags
      .map((tag) => tag.set('operations', narrowed(tag)))
      .filter((tag) => tag.get('operations').size > 0)
  }

  function fillInSlug({ layoutSelectors, specActions }: System, among = operations) {
    for (const { path, method, tags, operationId } of among) {
      if (path.includes('{slug}') && layoutSelectors.isShown(['operations', ...tags, operationId]))
        specActions.changeParam([path, method], 'slug', 'path', credentials().slug)
    }
  }

  /** `#createScope` leads to the same place as Swagger UI's own `#/Scopes/createScope`. */
  function spellOutLink() {
    const linked = operations.find(({ operationId }) => `#${operationId}` === location.hash)
    if (linked) history.replaceState(null, '', `#/${linked.tags[0]}/${linked.operationId}`)
  }

  /** Swagger UI reads the address only as it starts. */
  function followLink() {
    spellOutLink()
    const hash = decodeURIComponent(location.hash)
    system.layoutActions.parseDeepLinkHash(hash)
    document
      .getElementById(`operations${hash.slice(1).replaceAll('/', '-').replaceAll(' ', '_')}`)
      ?.scrollIntoView()
  }

  function grantline({ React: { createElement }, fn, getComponent }: System) {
    const curl = fn.requestSnippetGenerator_curl_bash
    const OperationsAlone = () =>
      createElement(
        'div',
        { className: 'swagger-ui' },
        createElement(getComponent('SvgAssets')),
        createElement(getComponent('operations', true)),
      )
    const show =
      (original: (key: string[], shown: boolean) => void, system: System) =>
      (key: string[], shown: boolean) => {
        original(key, shown)
        fillInSlug(
          system,
          operations.filter(({ operationId }) => key.includes(operationId)),
        )
      }
    return {
      components: {
        OperationsAlone,
        authorizeOperationBtn: () => null,
        ParameterIncludeEmpty: () => null,
        // A screen reader cannot reach a link inside a button. Opening an operation sets the address anyway.
        DeepLink: ({ text }: { text: string }) => createElement('span', null, text),
      },
      fn: {
        opsFilter,
        requestSnippetGenerator_curl_bash: (request: unknown) => withVariables(curl(request)),
      },
      statePlugins: { layout: { wrapActions: { show } } },
    }
  }

  new MutationObserver(() => makeAccessible(domNode)).observe(domNode, { childList: true, subtree: true })
  spellOutLink()
  const system = SwaggerUIBundle({
    domNode,
    spec,
    // Otherwise `?url=` and `?config=` would choose what is shown on the origin of every sign-in page.
    queryConfigEnabled: false,
    plugins: [grantline],
    layout: 'OperationsAlone',
    deepLinking: true,
    tryItOutEnabled: true,
    displayRequestDuration: true,
    syntaxHighlight: { theme: 'obsidian' },
    requestSnippetsEnabled: true,
    requestSnippets: { languages: ['curl_bash'] },
    requestInterceptor: (request: RequestInit) => ({
      ...request,
      userFetch: (url: string, init: RequestInit) => send(url, init, credentials()),
    }),
    onComplete() {
      // Placeholders, which mark the requests that take a token or a secret.
      system.preauthorizeApiKey('accessToken', 'token')
      system.preauthorizeBasic('clientSecret', 'id', 'secret')
      addEventListener('hashchange', followLink)
    },
  })
  return {
    fillInSlug: () => fillInSlug(system),
    search: (phrase: string) => system.layoutActions.updateFilter(phrase),
  }
}
